package org.polymagick.installed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.Magick;

/** Runs the commands of docs/embedding.md in the projects under {@code src/it}. */
class EmbeddingTest {
    private static Workplace work;
    private static Page page;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        work = new Workplace(folder, "integrations/tests/src/it");
        page = Page.of("embedding.md", EmbeddingTest.class);
        work.run(page.sample("mvn compile"));
        for (String project : List.of("java", "groovy", "graal")) {
            new Magick().set("size", "800x600").read("gradient:red-blue").write(work.file(project + "/in.jpg"));
        }
    }

    @Test
    void eachProjectGetsTheInstalledJarsAndOnlyItsOwnLanguage() throws IOException {
        for (String project : List.of("java", "groovy", "graal")) {
            assertTrue(classPath(project).allMatch(jar -> jar.startsWith(Workplace.INSTALLED)), project);
            assertEquals(project.equals("groovy"), brings(project, "groovy"), project);
            assertEquals(project.equals("graal"), brings(project, "graalvm"), project);
            assertFalse(brings(project, "polymagick-processor") || brings(project, "junit"), project);
        }
    }

    @Test
    void aJavaProgramWritesItsThumbnailInSilenceAndEnds() throws Exception {
        assertEquals("", work.run("cd java\n" + page.sample("example.Thumbnail")));
        assertEquals("WEBP 200x150", describe("java/out.webp"));
    }

    @Test
    void aScreenThatIsGoneIsNoObstacleOrGetsAdvice() throws Exception {
        Magick.open("logo:").write(work.file("java/in.pdf"));

        Workplace.Result result = work.attempt("cd java; DISPLAY=none "
                + page.sample("example.Thumbnail").replace("in.jpg out.webp", "in.pdf pdf.png"));

        String first = result.output().lines().findFirst().orElse("");
        assertTrue(result.status() == 0 || first.contains("try -Djava.awt.headless=true"), result.output());
    }

    @Test
    void plainJshellHasTheApi() throws Exception {
        assertTrue(work.run("cd java\n" + page.sample("jshell")).contains("400x300"));
        assertEquals("PNG 400x300", describe("java/out.png"));
    }

    @Test
    void plainGroovyHasNamedArgumentsAndStatuses() throws Exception {
        assertEquals("200x150\n", work.run("cd groovy\n" + page.sample("GroovyMain")));
        assertEquals("JPEG 200x150", describe("groovy/out.jpg"));
    }

    @Test
    void groovyHasThemAlsoWhenTheJarsAreInALoaderBelowItsOwn() throws Exception {
        work.write("groovy/host.groovy", """
                2.times {
                    def loader = new GroovyClassLoader()
                    new File('target/classpath').text.split(File.pathSeparator).each { loader.addClasspath(it) }
                    new GroovyShell(loader).run(new File('thumbnail.groovy'), ['in.jpg', 'below.png'])
                }
                """);
        Path groovy = classPath("groovy")
                .filter(jar -> jar.getFileName().toString().startsWith("groovy-"))
                .findFirst()
                .orElseThrow();

        assertEquals(
                "200x150\n200x150\n",
                work.run("cd groovy; java -cp '" + groovy + "' groovy.ui.GroovyMain host.groovy"));
    }

    @Test
    void oneCallInstallsMagickInAPlainContext() throws Exception {
        String output = work.run("cd graal\n" + page.sample("example.OwnContext"));

        assertTrue(output.endsWith("PNG\n"), output);
    }

    private static Stream<Path> classPath(String project) throws IOException {
        String text = Files.readString(work.file(project + "/target/classpath"));
        return Stream.of(text.split(File.pathSeparator)).map(Path::of);
    }

    private static boolean brings(String project, String library) throws IOException {
        return classPath(project)
                .map(jar -> Workplace.INSTALLED.relativize(jar).toString().toLowerCase(Locale.ROOT))
                .anyMatch(name -> name.contains(library));
    }

    private static Object describe(String name) {
        return Magick.open(work.file(name)).get("%m %wx%h");
    }
}
