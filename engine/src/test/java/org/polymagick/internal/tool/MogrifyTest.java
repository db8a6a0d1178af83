package org.polymagick.internal.tool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;
import org.polymagick.testing.Commands;
import org.polymagick.value.Status;

class MogrifyTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writePictures() {
        Magick.open("rose:").write(folder.resolve("a.png")).write(folder.resolve("b[1] 5%d.jpg"));
    }

    private Object fact(String name, String format) {
        return Magick.open(folder.resolve(name)).get(format);
    }

    @Test
    void everyFileThatAPatternMatchesIsReplaced() {
        Commands.output("mogrify -resize 50% ~*", folder);
        assertEquals(List.of("PNG 35", "JPEG 35"), List.of(fact("a.png", "%m %w"), fact("b[1] 5%d.jpg", "%m %w")));
        assertEquals(2, folder.toFile().list().length);
    }

    @Test
    void aFormatAndAPathLeaveTheOriginals() throws IOException {
        Files.createDirectory(folder.resolve("out"));
        Commands.output("mogrify -format gif -path ~out -scale 10x ~a.png", folder);
        assertEquals(List.of("PNG 70", "GIF 10"), List.of(fact("a.png", "%m %w"), fact("out/a.gif", "%m %w")));
    }

    @Test
    void anOptionHoldsUntilItIsGivenAgain() throws IOException {
        Files.copy(folder.resolve("a.png"), folder.resolve("upload"));
        Commands.output("mogrify -scale 50% -rotate 90 ~a.png -rotate 180 ~upload", folder);
        assertEquals(List.of("23x35", "35x23 PNG"), List.of(fact("a.png", "%wx%h"), fact("upload", "%wx%h %m")));
    }

    @Test
    void aBadFileIsReportedAndLeftWholeAndTheRestAreDone() throws IOException {
        byte[] whole = Magick.open("logo:").imageToBlob("jpeg").get(0);
        byte[] cut = Arrays.copyOf(whole, whole.length / 2);
        Files.write(folder.resolve("cut.jpg"), cut);
        Files.writeString(folder.resolve("page.jpg"), "<html>");
        Commands.Run run = Commands.run("mogrify -scale 10x ~cut.jpg ~page.jpg ~missing.png ~a.png", folder);
        assertEquals(1, run.exitStatus());
        assertEquals(
                List.of(425, 425, 435),
                run.problems().stream().map(Status::code).sorted().toList());
        assertArrayEquals(cut, Files.readAllBytes(folder.resolve("cut.jpg")));
        assertEquals(10, fact("a.png", "width"));
    }

    @Test
    void oneInputNeverOverwritesAnother() {
        Magick.open("logo:").write(folder.resolve("a.gif"));
        Commands.Run run = Commands.run("mogrify -format png ~a.gif ~a.png", folder);
        assertTrue(run.problems().get(0).message().contains("a.gif' was left alone"), run.toString());
        assertEquals(70, fact("a.png", "width"));
    }

    @ParameterizedTest
    @CsvSource({
        "~a.png -flip,options must come first",
        "-path ~none ~a.png,is not a folder",
        "-format pgn ~a.png,did you mean",
        "-gravity up ~a.png,is not one of",
        "-flip,names no file"
    })
    void aMistakeInTheCommandTouchesNoFile(String words, String cause) throws IOException {
        Object before = Files.getLastModifiedTime(folder.resolve("a.png"));
        Commands.Run run = Commands.run("mogrify " + words, folder);
        assertTrue(run.exitStatus() == 1 && run.problems().get(0).message().contains(cause), run.toString());
        assertEquals(before, Files.getLastModifiedTime(folder.resolve("a.png")));
    }

    @Test
    void aListNamesFilesOnceThatIsAllowed() throws IOException {
        Files.writeString(
                folder.resolve("list"),
                "\uFEFF" + folder.resolve("b[1] 5%d.jpg") + "\r\n\r\n'" + folder + "/a.png'\r\n");
        assertEquals(
                499,
                Commands.run("mogrify -scale 7x @~list", folder)
                        .problems()
                        .get(0)
                        .code());
        Commands.output("mogrify -allow indirect -scale 7x @~list", folder);
        assertEquals(List.of(7, 7), List.of(fact("a.png", "width"), fact("b[1] 5%d.jpg", "width")));
    }
}
