package org.polymagick.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptMojoTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) throws IOException {
        project = new Project(folder);
        project.picture("src/-a [1].png", "red");
    }

    @ParameterizedTest
    @ValueSource(strings = {"make.groovy", "make.js"})
    void aScriptWritesItsOutputAndFilesBesideItAndReadsFromTheProject(String name) throws Exception {
        project.picture("logo.png", "blue");

        project.build(project.script(name, """
                Magick.open(input, 'logo.png').append().write(output);
                Magick.open(args[0]).resize('20').write(output.resolveSibling('small.gif'));
                """));

        assertEquals(List.of("-a [1].png", "small.gif"), project.outputs());
        assertEquals("80x120", project.describe("out/-a [1].png", "%wx%h"));
        assertEquals("GIF 20x15", project.describe("out/small.gif", "%m %wx%h"));
    }

    @Test
    void aChangedScriptOrClassRunsAgainAndWhatItNoLongerWritesGoes() throws Exception {
        project.text("Sizes.groovy", "class Sizes { static ALL = [10, 20] }");
        String text = "Sizes.ALL.each { Magick.open(input).resize(it).write(output.resolveSibling(it + '.png')) }";
        project.build(project.script("make.groovy", text));
        assertEquals("Nothing to convert: out is up to date", project.build(project.script("make.groovy", text)));

        project.text("Sizes.groovy", "class Sizes { static ALL = [10, 30] }");
        project.build(project.script("make.groovy", text));
        assertEquals(List.of("10.png", "30.png"), project.outputs());

        project.build(project.script("make.groovy", text.replace(".png", ".gif")));
        assertEquals(List.of("10.gif", "30.gif"), project.outputs());
    }

    @Test
    void aFailureNamesTheFileTheLineAndTheCauseEvenIfTheScriptDropsTheStatus() throws Exception {
        String message = project.failure(project.script("make.groovy", """
                def image = Magick.open(input).write(output)
                image.Resize(widht: 3)
                """));

        assertTrue(message.matches("src/-a \\[1].png: make.groovy:2: Exception 410: .*widht.*"), message);
        assertEquals(List.of(), project.outputs());
    }

    @Test
    void aScriptThatCannotRunIsOneLineAndCostsNoOutput() throws Exception {
        project.build(project.script("make.groovy", "Magick.open(input).write(output)"));

        assertTrue(
                project.failure(project.script("make.groovy", "\nMagick.open(")).startsWith("make.groovy:2: "));
        assertTrue(project.failure(project.script("make.py", "")).contains("name it .groovy, .js or .mjs"));
        assertEquals(List.of("-a [1].png"), project.outputs());
    }
}
