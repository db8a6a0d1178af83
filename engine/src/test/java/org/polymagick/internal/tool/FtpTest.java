package org.polymagick.internal.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.ftpserver.ftplet.DefaultFtpReply;
import org.apache.ftpserver.ftplet.FtpException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;
import org.polymagick.testing.Commands;
import org.polymagick.testing.FtpSite;
import org.polymagick.value.MagickException;

/** {@code ftp:} names and {@code xtp}. */
class FtpTest {
    @TempDir
    Path remote;

    @TempDir
    Path parent;

    private Path local;
    private FtpSite site;
    private String home;

    @BeforeEach
    void start() throws IOException, FtpException {
        local = Files.createDirectory(parent.resolve("local"));
        Files.createDirectories(remote.resolve("images/old"));
        for (String name : List.of("images/bird.pgm", "images/a cat.pgm", "images/notes.txt", "images/old/dodo.pgm")) {
            Files.writeString(remote.resolve(name), "P2 2 1 9 0 9\n#" + name + "\n");
        }
        site = new FtpSite(remote);
        home = System.setProperty("user.home", parent.toString());
    }

    @AfterEach
    void stop() {
        System.setProperty("user.home", home);
        site.close();
    }

    private Commands.Run xtp(String words) {
        return Commands.run("xtp -allow url -path ~ " + words, local);
    }

    private String succeeds(String words) {
        return Commands.output("xtp -allow url -path ~ " + words, local);
    }

    private void assertFails(int code, String cause, String words) {
        Commands.Run run = xtp(words);
        assertEquals(1, run.exitStatus());
        assertEquals(code, run.problems().get(0).code(), run.problems().toString());
        assertTrue(
                run.problems().get(0).message().contains(cause), run.problems().toString());
    }

    private static String files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .collect(Collectors.joining(";"));
        }
    }

    /** Has the server answer a command with that data, and then with that code. */
    private void fake(String command, String data, int code) {
        site.meddle((session, request) -> {
            if (!request.getCommand().equals(command)) {
                return false;
            }
            session.write(new DefaultFtpReply(150, "here"));
            try {
                session.getDataConnection().openConnection().transferToClient(session, data);
            } catch (Exception e) {
                throw new FtpException(e);
            }
            session.getDataConnection().closeDataConnection();
            session.write(new DefaultFtpReply(code, "over"));
            return true;
        });
    }

    @Test
    void imagesAreReadWrittenAndReplaced() throws IOException {
        assertEquals(499, new Magick().Read(site.url("images/bird.pgm")).code());
        Magick image = new Magick(Map.of("allow", "url"))
                .read(site.url("images/a cat.pgm"), site.annsUrl("images/bird.pgm[0]"));
        assertEquals(site.url("images/bird.pgm"), image.at(1).get("filename"));
        image.write(site.annsUrl("images/old/é.jpg")).at(0).resize("200%").write(site.annsUrl("images/old/dodo.pgm"));
        assertEquals(4, Magick.open(remote.resolve("images/old/dodo.pgm")).get("width"));
        assertEquals(
                "JPEG",
                new Magick(Map.of("allow", "url"))
                        .read(site.url("images/old/%C3%A9-1.jpg"))
                        .get("magick"));
        assertEquals(3, files(remote.resolve("images/old")).split(";", -1).length);
    }

    @Test
    void readingNamesTheCauseOfAFailure() {
        Magick image = new Magick(Map.of("allow", "url"));
        assertTrue(image.Read(site.url("none.png")).message().contains("answered 550"));
        assertTrue(image.Read(site.annsUrl("a").replace("cret", "wrong"))
                .message()
                .endsWith("refused the login with 530"));
        assertTrue(image.Read(site.url("a%0D%0ADELE%20b")).message().contains("line break"));
        assertEquals(
                400,
                image.Read(site.url("images/bird.pgm"), Map.of("data-limit", 5)).code());
        assertEquals(435, image.read("xc:").Write(site.url("a.png")).code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-verbose|images/bird.pgm|bird.pgm",
                "-get -file b.pgm|images/bird.pgm|b.pgm",
                "-get|images/*.p?m|a cat.pgm;bird.pgm",
                "-type unix|/images/{bird,notes}.*|bird.pgm;notes.txt",
                "-retrieve|images/|images/a cat.pgm;images/bird.pgm;images/notes.txt;images/old/dodo.pgm",
                "-retrieve -prune|/images/^[bd].*m$|images/bird.pgm",
                "-retrieve -exclude cat -account x|pgm|images/bird.pgm;images/old/dodo.pgm"
            })
    void xtpGetsWhatMatches(String options, String path, String expected) throws IOException {
        succeeds(options + " " + site.url(path));
        assertEquals(expected, files(local));
        assertTrue(Files.readString(local.resolve(expected.split(";", -1)[0])).startsWith("P2 2 1 9 0 9\n#images/"));
    }

    @Test
    void xtpListsAndPrints() throws IOException {
        assertTrue(succeeds("-directory " + site.url("dodo")).matches("-r\\S+ .* 34 .* images/old/dodo.pgm"));
        assertEquals("P2 2 1 9 0 9\n#images/notes.txt", succeeds("-print -port " + site.port() + " 127.0.0.1/txt$"));
        assertEquals("", files(local));
    }

    @Test
    void xtpPutsBytesOrText() throws IOException {
        Files.writeString(local.resolve("a.txt"), "a\r\n");
        Files.writeString(local.resolve("b.txt"), "b");
        succeeds("-put " + site.annsUrl("images/old/*.txt"));
        succeeds("-put -file c -ident s@cret " + site.url("images/old/b.txt").replace("//", "//ann@"));
        assertEquals("a.txt;b.txt;c;dodo.pgm", files(remote.resolve("images/old")));
        assertEquals("a\r\n", Files.readString(remote.resolve("images/old/a.txt")));
        succeeds("+binary " + site.url("images/old/a.txt"));
        assertEquals("a" + System.lineSeparator(), Files.readString(local.resolve("a.txt")));
    }

    @Test
    void xtpLogsInByNetrcAndThroughAProxy() throws IOException {
        Files.writeString(parent.resolve(".netrc"), "machine far.invalid login ann password s@cret");
        Files.writeString(local.resolve("new"), "x");
        succeeds("-put -proxy 127.0.0.1:" + site.port() + " ftp://far.invalid/new");
        assertEquals("x", Files.readString(remote.resolve("new")));
    }

    @Test
    void xtpSendsTheAccount() {
        List<String> accounts = new CopyOnWriteArrayList<>();
        site.meddle((session, request) -> {
            accounts.add(request.getRequestLine());
            return false;
        });
        xtp("-account ledger " + site.annsUrl("a"));
        assertTrue(accounts.contains("ACCT ledger"), accounts.toString());
    }

    @Test
    void aServersNameNeverLeadsOutOfTheFolder() throws IOException {
        Files.createSymbolicLink(local.resolve("notes.txt"), parent.resolve("linked"));
        fake(
                "LIST",
                Stream.of("../images/bird.pgm", parent + "/absolute", "..\\b", "notes.txt", "bird.pgm")
                        .map(name -> "-rw-r--r-- 1 a b 9 Jan  1  2020 " + name + "\r\n")
                        .collect(Collectors.joining()),
                226);
        Commands.Run run = xtp(site.url("images/{.,}**"));
        assertEquals(1, run.exitStatus());
        assertEquals(2, run.problems().size(), run.problems().toString());
        assertEquals(
                4,
                xtp("-retrieve " + site.url("")).problems().stream()
                        .filter(problem -> problem.message().matches(".*(not a plain|outside the folder).*"))
                        .count());
        assertFails(435, "outside the folder", "-retrieve " + site.url("images/../../images/^bird"));
        assertEquals("local/bird.pgm", files(parent));
    }

    @Test
    void aBrokenTransferLeavesTheOldFile() throws IOException {
        Files.writeString(local.resolve("bird.pgm"), "old");
        fake("RETR", "P2", 426);
        assertFails(435, "answered 426", site.url("images/bird.pgm"));
        assertEquals("bird.pgm", files(local));
        assertEquals("old", Files.readString(local.resolve("bird.pgm")));
    }

    @Test
    void theLauncherNeedsNoGateAndBothKeepToTheFolders() throws IOException {
        List<String> words = List.of("xtp", "-path", local.toString(), site.url("images/bird.pgm"));
        assertEquals(
                499,
                assertThrows(MagickException.class, () -> Magick.command(words))
                        .status()
                        .code());
        Magick.configure(Map.of("write-folders", "none", "read-folders", "none"));
        try {
            assertEquals(
                    499,
                    Tools.launch(words, problem -> {}, (task, done, total) -> true)
                            .status()
                            .code());
            assertFails(499, "read-folders", "-put " + site.annsUrl("a"));
        } finally {
            Magick.configure(Map.of("write-folders", "all", "read-folders", "all"));
        }
        assertEquals("", files(local));
        assertEquals(
                0,
                Tools.launch(words, problem -> {}, (task, done, total) -> true).exitStatus());
        assertEquals("bird.pgm", files(local));
    }

    @Test
    void loggingInMayTakeATenthOfTheTimeout() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertFails(400, "a tenth of -timeout", "-timeout 2 127.0.0.1:" + mute.getLocalPort() + "/a");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "410,did you mean '-retrieve',-retreive,a",
        "410,unrecognized option,-flip,a",
        "410,exclude each other,-get -put,a",
        "410,-file needs,-file b,*",
        "410,names no file,-get,images/",
        "410,not a valid pattern,-retrieve,(",
        "410,-type takes,-type plan9,a",
        "410,-timeout takes,-timeout soon,a",
        "410,contradicts,-port 1,a",
        "435,no file matches,-retrieve,zebra",
        "435,no such file,-put,a",
        "435,answered 550,-directory,none/"
    })
    void xtpTellsWhatIsWrong(int code, String cause, String options, String path) {
        assertFails(code, cause, options + " " + site.url(path));
    }
}
