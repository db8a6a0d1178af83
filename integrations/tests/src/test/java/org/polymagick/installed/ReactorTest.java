package org.polymagick.installed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.Magick;

/** The plugin in modules that Maven builds at once, from a working folder that is none of theirs. */
class ReactorTest {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.example</groupId>
              <artifactId>%s</artifactId>
              <version>1</version>
              <packaging>pom</packaging>
              %s
            </project>
            """;

    private static final String MODULES =
            "<modules><module>first</module><module>second</module><module>bad</module></modules>";

    @Test
    void eachModuleUsesItsOwnFilesAndABadOneFailsTheBuildWithItsCause(@TempDir Path folder) throws Exception {
        Workplace work = new Workplace(folder);
        Map<String, String> colors = Map.of("first", "blue", "second", "lime");
        Page page = Page.of("builds.md", ReactorTest.class);
        for (String module : colors.keySet()) {
            work.write(module + "/pom.xml", pom(module, "script", page.sample("<configuration>")));
            work.write(module + "/src/main/mark.js", page.sample("Magick.open"));
            Files.createDirectories(work.file(module + "/src/main/images/drafts"));
            picture("red", "80x60").write(work.file(module + "/src/main/images/a.png"));
            picture("red", "80x60").write(work.file(module + "/src/main/images/drafts/b.png"));
            picture(colors.get(module), "8x8").write(work.file(module + "/src/main/logo.png"));
        }
        work.write("bad/pom.xml", pom("bad", "convert", ""));
        work.write("bad/src/main/images/empty.jpg", "");
        work.write("pom.xml", String.format(Locale.ROOT, POM, "all", MODULES));

        Workplace.Result result = work.attempt("mvn -T 3 --fail-at-end generate-resources");

        assertNotEquals(0, result.status());
        assertTrue(result.output().matches("(?s).*\\[ERROR][^\n]*images/empty.jpg: [^\n]*is empty.*"), result.output());
        assertFalse(result.output().contains("[WARNING]"), result.output());
        for (String module : colors.keySet()) {
            Path made = work.file(module + "/target/classes/static");
            assertEquals(List.of("a.png"), List.of(made.toFile().list()));
            assertEquals(
                    picture(colors.get(module), "1x1").get("%[fx:r],%[fx:g],%[fx:b]"),
                    Magick.open(made.resolve("a.png")).crop("1x1+79+59").get("%[fx:r],%[fx:g],%[fx:b]"));
        }
    }

    private static String pom(String module, String goal, String configuration) {
        String build = String.format(Locale.ROOT, """
                <build><plugins><plugin>
                  <groupId>org.polymagick</groupId>
                  <artifactId>polymagick-maven-plugin</artifactId>
                  <version>%s</version>
                  <executions><execution><goals><goal>%s</goal></goals>%s</execution></executions>
                </plugin></plugins></build>
                """, Workplace.VERSION, goal, configuration);
        return String.format(Locale.ROOT, POM, module, build);
    }

    private static Magick picture(String color, String size) {
        return new Magick().set("size", size).read("xc:" + color);
    }
}
