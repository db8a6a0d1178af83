package org.polymagick.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.batch.storage.LocalFile;
import org.polymagick.scripts.Language;

class RecipeTest extends BatchFixture {
    private Recipe recipe(String script, Path... others) throws Refusal {
        return Recipe.read(Language.of(script), folder.resolve(script), List.of(others));
    }

    private Report runScript(String file, String text) throws Exception {
        write(file, text);
        return run(recipe(file).compile(), "in");
    }

    private void picture(String file) throws Exception {
        Magick.open("rose:").write(write(file, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s.groovy | Magick.open(input).resize('50%').write(output)",
                "s.groovy | Magick.open(args[0]).resize('50%').write(args[1])",
                "s.js | Magick.open(input).resize('50%').write(output);",
                "s.js | const [input, output] = args; Magick.open(input).resize('50%').write(output);",
            })
    void noFileNameIsTakenForSyntax(String file, String text) throws Exception {
        List<String> names = List.of("-n é.png", "100%done.png", "@list.png", "a[1].png", "gif:a.png", "|a*.png");
        for (String each : names) {
            picture("in/" + each);
        }
        assertEquals(List.of(), failures(runScript(file, text)));
        assertEquals(names, filesIn("out"));
        for (String each : names) {
            assertEquals("PNG 35x23", Magick.open(folder.resolve("out/" + each)).get("%m %wx%h"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.groovy", "s.js"})
    void anErrorOrWarningThatTheScriptDropsIsReported(String file) throws Exception {
        picture("in/good.png");
        write("in/empty.png", "");
        byte[] whole = Files.readAllBytes(folder.resolve("in/good.png"));
        Files.write(folder.resolve("in/cut.png"), Arrays.copyOf(whole, whole.length / 2));

        Report report = runScript(file, "var image = new Magick();\nimage.Read(input);\nimage.Write(output);");

        assertEquals(
                List.of("in/empty.png: " + file
                        + ":2: Exception 425: unable to read image 'in/empty.png': the file is empty"),
                failures(report));
        assertEquals(List.of("cut.png", "good.png"), filesIn("out"));
        for (Result result : results) {
            boolean warned = result.warnings().toString().contains("Exception 325");
            assertEquals(result.item().output().equals("cut.png"), warned);
        }
    }

    @Test
    void aScriptMayTakeItsStatusesBack() throws Exception {
        write("in/empty.png", "");
        Report report = runScript("s.groovy", """
                def image = new Magick(strict: false)
                if (image.Read(input).error) image.Read('rose:')
                image.Write(output)
                """);
        assertTrue(report.isSuccess());
        assertEquals(70, Magick.open(folder.resolve("out/empty.png")).get("columns"));
    }

    @Test
    void anExitEndsOnlyItsOwnFile() throws Exception {
        make("in/0.jpg", "in/3.jpg", "in/4.jpg");
        Report report = runScript("s.groovy", """
                import static java.lang.System.exit
                output.text = 'first'
                try { if (input.endsWith('4.jpg')) exit 4 } catch (ignored) { }
                [input].each { System.exit(it.fileName.toString()[0] as int) }
                output.text = 'second'
                """);
        assertEquals(
                List.of(
                        "in/3.jpg: s.groovy:4: the script exited with status 3",
                        "in/4.jpg: s.groovy:3: the script exited with status 4"),
                failures(report));
        assertEquals("first", read("out/0.jpg"));
    }

    @Test
    void filesDoNotShareTheRegistry() throws Exception {
        make("in/a.jpg", "in/b.jpg", "in/c.jpg", "in/d.jpg", "in/e.jpg");
        Report report = runScript("s.groovy", """
                assert Magick.open('xc:red').get('registry:seen') == null
                new Magick().set('registry:seen': 'yes')
                """);
        assertEquals(List.of(), failures(report));
    }

    @Test
    void theDigestFollowsTheScriptItsClassesAndItsOtherFiles() throws Exception {
        write("s.groovy", "import sizes.*\nprintln Small.SIZE");
        write("sizes/Small.groovy", "package sizes\nclass Small { static SIZE = Unit.ONE }");
        Path logo = write("logo.png", "");
        write("sizes/Unit.groovy", "");
        String digest = recipe("s.groovy", logo).digest();

        write("Unused.groovy", "");
        assertEquals(digest, recipe("s.groovy", logo).digest());
        for (String file : List.of("s.groovy", "sizes/Small.groovy", "sizes/Unit.groovy", "logo.png")) {
            write(file, read(file) + "\n");
            assertNotEquals(digest, recipe("s.groovy", logo).digest(), file);
            digest = recipe("s.groovy", logo).digest();
        }
    }

    @Test
    void aRecipeRunsWhereItsFilesAreNot() throws Exception {
        picture("in/a.png");
        picture("work/logo.png");
        write("work/lib/size.js", "export const size = '10x10!';");
        write("work/lib/all.js", "export * from './size.js';");
        String logo = Path.of("")
                .toAbsolutePath()
                .relativize(folder.resolve("work/logo.png"))
                .toString();
        write(
                "work/bin/s.js",
                "import { size } from '../lib/all.js';\nMagick.open('" + logo + "').resize(size).write(output);");
        Recipe recipe = recipe("work/bin/s.js", Path.of(logo));
        new LocalFile(folder.resolve("work")).delete();

        assertEquals(List.of(), failures(run(recipe.compileIn(folder.resolve("executor")), "in")));
        assertEquals("10x10", Magick.open(folder.resolve("out/a.png")).get("%wx%h"));
    }

    @Test
    void onAnotherMachineAFileThatWouldBeLostFailsTheScript() throws Exception {
        make("in/a.png");
        write("s.groovy", "Magick.open('xc:red').write('lost.png')");

        List<String> failures = failures(run(recipe("s.groovy").compileIn(folder.resolve("executor")), "in"));

        assertEquals(
                List.of("in/a.png: s.groovy:1: Exception 435: unable to write image 'lost.png': an executor's working"
                        + " folder is not kept; write beside the output"),
                failures);
    }
}
