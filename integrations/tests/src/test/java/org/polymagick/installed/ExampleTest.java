package org.polymagick.installed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import groovy.lang.GroovyShell;
import groovy.lang.Script;
import groovy.transform.TypeChecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.Magick;

/** Builds {@code integrations/example} with the commands of docs/builds.md. */
class ExampleTest {
    private static Workplace work;
    private static Page page;
    private static Path site;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        work = new Workplace(folder, "integrations/example");
        page = Page.of("builds.md", ExampleTest.class);
        site = work.file("target/site");
        work.run(page.sample("mvn package"));
    }

    @Test
    void theSiteHoldsWhatItsPageNamesAndNothingElse() throws IOException {
        List<String> named = Pattern.compile("[\\w/-]+\\.(ico|png|jpg|webp)")
                .matcher(Files.readString(site.resolve("index.html")))
                .results()
                .map(name -> name.group())
                .toList();

        assertEquals(
                Stream.concat(named.stream(), Stream.of("index.html"))
                        .distinct()
                        .sorted()
                        .toList(),
                List.copyOf(times(site).keySet()));
    }

    @Test
    void eachPictureHasTheSizeAndFormatOfItsName() {
        for (int width : List.of(480, 960, 1440)) {
            String size = width + "x" + width * 9 / 16;
            assertEquals(List.of("WEBP " + size), frames("photos/dusk-" + width + ".webp", "%m %wx%h"));
            assertEquals(List.of("JPEG " + size), frames("photos/dusk-" + width + ".jpg", "%m %wx%h"));
        }
        String sizeAndCorner = "%wx%h %[fx:p{0,0}.a]";
        assertEquals(List.of("16x16 0", "32x32 0", "48x48 0"), frames("favicon.ico", sizeAndCorner));
        assertEquals(List.of("192x192 0"), frames("icon-192.png", sizeAndCorner));
        assertEquals(List.of("512x512 0"), frames("icon-512.png", sizeAndCorner));
        assertEquals(List.of("180x180 1"), frames("apple-touch-icon.png", sizeAndCorner));
    }

    @Test
    void theSecondBuildConvertsNothing() throws Exception {
        Map<String, Long> before = times(site);

        String log = work.run(page.sample("mvn package"));

        assertEquals(
                2,
                log.lines().filter(line -> line.contains("Nothing to convert")).count(),
                log);
        Map<String, Long> after = times(site);
        before.remove("index.html");
        after.remove("index.html");
        assertEquals(before, after);
    }

    @Test
    @Tag("tools")
    @EnabledOnJre(value = JRE.JAVA_17, disabledReason = "Debian's Gradle is built for its own JDK")
    void gradleMakesTheSameBytesOnce() throws Exception {
        work.run(page.sample("gradle site"));

        Path made = work.file("build/site");
        assertEquals(times(site).keySet(), times(made).keySet());
        for (String name : times(site).keySet()) {
            assertArrayEquals(Files.readAllBytes(site.resolve(name)), Files.readAllBytes(made.resolve(name)), name);
        }
        String second = work.run(page.sample("gradle site"));
        assertTrue(second.contains("3 actionable tasks: 3 up-to-date"), second);
    }

    /** The variables of a batch's script. */
    public abstract static class WithFiles extends Script {
        public Path input;
        public Path output;
    }

    @Test
    void theScriptsPassTheTypeChecker() throws IOException {
        CompilerConfiguration configuration = new CompilerConfiguration()
                .addCompilationCustomizers(
                        new ImportCustomizer().addImports(Magick.class.getName()),
                        new ASTTransformationCustomizer(TypeChecked.class));
        configuration.setScriptBaseClass(WithFiles.class.getName());

        for (String name : times(work.file("src/scripts")).keySet()) {
            String text = Files.readString(work.file("src/scripts/" + name));
            assertInstanceOf(WithFiles.class, new GroovyShell(configuration).parse(text));
        }
    }

    private static List<Object> frames(String name, String format) {
        Magick image = Magick.open(site.resolve(name));
        return Stream.iterate(0, i -> i < image.size(), i -> i + 1)
                .map(i -> image.at(i).get(format))
                .toList();
    }

    /** When each file in the folder was written. */
    private static Map<String, Long> times(Path folder) throws IOException {
        Map<String, Long> times = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            all.filter(Files::isRegularFile)
                    .forEach(file -> times.put(
                            folder.relativize(file).toString(), file.toFile().lastModified()));
        }
        return times;
    }
}
