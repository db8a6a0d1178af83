package org.polymagick.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesMojoTest {
    private static final String NOTHING = "Nothing to convert: out is up to date";
    private static final String ONE = "Wrote 1 file to out";
    private static final String BOTH = "Wrote 2 files to out";

    private Project project;
    private ConvertMojo goal;

    @BeforeEach
    void makeProject(@TempDir Path folder) throws IOException {
        project = new Project(folder);
        project.picture("src/a.png", "red");
        project.picture("src/deep/b.JPG", "blue");
        goal = project.convert("-resize 40", "%t.gif");
    }

    @Test
    void onlyAChangedInputOrAMissingOrChangedOutputIsDoneAgain() throws Exception {
        assertEquals(BOTH, project.build(goal));
        assertEquals(NOTHING, project.build(goal));

        // An older file counts too, as after a checkout or a restore.
        assertTrue(project.picture("src/a.png", "lime").toFile().setLastModified(1_000_000));
        assertEquals(ONE, project.build(goal));
        assertEquals("1", project.describe("out/a.gif", "%[fx:g]"));

        Files.delete(project.file("out/deep/b.gif"));
        assertEquals(ONE, project.build(goal));

        project.text("out/a.gif", "spoilt");
        assertEquals(ONE, project.build(goal));
        assertEquals(NOTHING, project.build(goal));
    }

    @Test
    void aChangedLineUsedFileOrPluginDoesAllAgain() throws Exception {
        goal.with = List.of(project.text("notes.txt", "one").toFile());
        goal.libraries = List.of(project.library("1.0"));
        project.build(goal);

        goal.line = "-resize 20";
        assertEquals(BOTH, project.build(goal));
        project.text("notes.txt", "two");
        assertEquals(BOTH, project.build(goal));
        goal.libraries = List.of(project.library("1.1-SNAPSHOT"));
        assertEquals(BOTH, project.build(goal));
        assertTrue(project.file("plugin.jar").toFile().setLastModified(1_000_000));
        assertEquals(BOTH, project.build(goal));
        assertEquals(NOTHING, project.build(goal));
        goal.force = true;
        assertEquals(BOTH, project.build(goal));
    }

    @Test
    void anotherOutputFolderGetsItsOwnFiles() throws Exception {
        project.build(goal);

        goal.outputDirectory = project.file("other").toFile();

        assertEquals("Wrote 2 files to other", project.build(goal));
    }

    @Test
    void theOutputsOfRemovedInputsAndVariantsGoAndOtherFilesStay() throws Exception {
        goal = project.convert("-resize {width}", "%t-{width}.gif");
        goal.variants = Map.of("width", "10,20");
        ConvertMojo neighbour = project.convert("", "%t.bmp");
        neighbour.execution = "second";
        neighbour.includes = List.of("a.*");
        project.text("out/index.html", "mine");
        project.build(goal, neighbour);

        Files.delete(project.file("src/deep/b.JPG"));
        project.build(goal, neighbour);
        assertEquals(List.of("a-10.gif", "a-20.gif", "a.bmp", "index.html"), project.outputs());

        goal.variants = Map.of("width", "10");
        project.build(goal);
        assertEquals(List.of("a-10.gif", "a.bmp", "index.html"), project.outputs());

        Files.delete(project.file("src/a.png"));
        project.text("out/a.bmp", "now mine");
        assertTrue(project.build(goal, neighbour).startsWith("warning: No file in src is a picture"));
        assertEquals(List.of("a.bmp", "index.html"), project.outputs());
    }

    @Test
    void withoutIncludesEveryPictureIsTakenAndNothingElse() throws Exception {
        project.text("src/README.md", "Our photos");
        project.text("src/._a.png", "a fork");
        project.picture("src/.cache/c.png", "red");
        Files.createSymbolicLink(project.file("src/deep/up"), project.file("src"));

        project.build(goal);

        assertEquals(List.of("a.gif", "deep/b.gif"), project.outputs());
    }

    @Test
    void includesAndExcludesAreAntPatternsInAnyCase() throws Exception {
        project.picture("src/drafts/old/c.jpg", "red");
        goal.includes = List.of("**/*.jpg");
        goal.excludes = List.of("drafts/");

        project.build(goal);

        assertEquals(List.of("deep/b.gif"), project.outputs());
    }

    @Test
    void anOutputFolderAmongTheSourcesIsNotSearched() throws Exception {
        goal.outputDirectory = project.file("src/small").toFile();
        project.build(goal);

        assertEquals("Nothing to convert: src/small is up to date", project.build(goal));
    }

    @Test
    void twoInputsForOneOutputAreOneLineBeforeAnyWork() throws Exception {
        project.picture("src/a.jpg", "red");

        String message = project.failure(goal);

        assertTrue(message.matches("'src/a.jpg' and 'src/a.png' would both write 'out/a.gif'.*"), message);
        assertFalse(Files.exists(project.file("out")));
    }

    @Test
    void soAreTwoVariantsOrTwoExecutions() throws Exception {
        ConvertMojo variants = project.convert("", "%t{x}{y}.gif");
        variants.variants = Map.of("x", "1,11", "y", "1,11");
        assertTrue(project.failure(variants).contains("'out/a111.gif'"));

        ConvertMojo rival = project.convert("-flip", "%t.gif");
        rival.execution = "second";
        assertEquals(
                "'src/a.png' in first and 'src/a.png' in second would both write 'out/a.gif'",
                project.failure(goal, rival));
    }

    @Test
    void aFolderThatCannotBeUsedIsOneLine() throws Exception {
        project.text("out", "in the way");
        assertEquals("cannot write to the output folder 'out': 'out' is not a folder", project.failure(goal));

        goal.outputDirectory = goal.sourceDirectory;
        assertEquals("'src' is both the source folder and the output folder; choose two", project.failure(goal));

        goal.sourceDirectory = project.file("scr").toFile();
        assertEquals("there is no source folder 'scr'", project.failure(goal));
    }

    @Test
    void skipDoesNothing() throws Exception {
        goal.skip = true;

        assertEquals("Skipping the pictures", project.build(goal));
        assertFalse(Files.exists(project.file("out")));
    }
}
