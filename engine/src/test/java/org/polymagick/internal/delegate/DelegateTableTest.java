package org.polymagick.internal.delegate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Density;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** The programs here are those of any POSIX system. */
class DelegateTableTest {
    private static final Image PICTURE = Pictures.waves(Pictures.rgba(9, 7));

    @TempDir
    Path folder;

    @AfterEach
    void forgetTheTable() {
        System.clearProperty("polymagick.delegates");
    }

    private void table(String text, Charset charset) throws IOException {
        System.setProperty(
                "polymagick.delegates",
                Files.writeString(folder.resolve("table"), text, charset).toString());
    }

    /** Makes a script the reader of files that start with ODD. It notes its folder, and the script may note more. */
    private byte[] readBy(String script) throws IOException {
        Path file = Files.writeString(folder.resolve("a script"), "notes='" + folder + "'; pwd >$notes/pwd\n" + script);
        table("ODD magic 4f ?? 44\nODD read sh \"" + file + "\" {density} ;$HOME", StandardCharsets.UTF_8);
        return "ODD".getBytes(StandardCharsets.US_ASCII);
    }

    private String note(String name) throws IOException {
        return Files.readString(folder.resolve(name)).strip();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aNewFormatIsWrittenAndFoundByItsContent(String charset) throws IOException {
        table("""
                \uFEFF# wraps a PNG

                odd magic 4f44
                ODD write sh -c "printf OD | cat - in.png >out.odd"
                ODD\tread  dd bs=2 skip=1 if=in.odd of=out.png
                """.replace("\n", "\r\n"), Charset.forName(charset));
        Image read = Blobs.first(Blobs.written("odd", PICTURE));
        assertEquals("ODD", read.get(Keys.FORMAT));
        assertArrayEquals(Pictures.bytes(PICTURE), Pictures.bytes(read));
        assertTrue(Catalog.requireFormat("odd").has(Trait.DELEGATED));
    }

    @Test
    void argumentsMeetNoShellAndFramesComeInTheOrderOfTheirNumbers() throws IOException {
        byte[] file = readBy("echo \"$@\" >$notes/words; echo P2 1 1 255 10 >out-10.pgm; echo P2 1 1 255 9 >out-9.pgm");
        List<Image> frames = Blobs.read(file, Attributes.NONE.with(Keys.DENSITY, new Density(150, 150)));
        assertEquals(
                List.of(9, 10),
                frames.stream().map(frame -> Pictures.bytes(frame)[0]).toList());
        assertEquals("150 ;$HOME", note("words"));
        assertFalse(Files.exists(Path.of(note("pwd"))));
    }

    @Test
    void aMissingProgramNamesItsPackageAlsoWhereItReplacesABuiltInOne() throws IOException {
        table("JXL write " + folder.resolve("absent") + "\nJXL package some-tools", StandardCharsets.UTF_8);
        Status status = assertThrows(MagickException.class, () -> Blobs.written("JXL", PICTURE))
                .status();
        assertEquals(420, status.code());
        assertTrue(status.message().endsWith("install the package some-tools"), status.message());
    }

    @Test
    void aFailingProgramIsQuoted() throws IOException {
        Status status = Blobs.refusal(readBy("echo bad header >&2; exit 1"));
        assertEquals(425, status.code());
        assertTrue(status.message().endsWith("sh says: bad header"), status.message());
    }

    @Test
    void theTimeLimitKillsTheProgramAndItsChildren() throws Exception {
        byte[] file = readBy("(sleep 2; touch $notes/survived) & wait");
        Status status = new Job(Limits.DEFAULT.with(Limit.TIME, 0.7), 1).run(() -> Blobs.refusal(file));
        assertTrue(status.message().contains("time-limit"), status.message());
        assertFalse(Files.exists(Path.of(note("pwd"))));
        Thread.sleep(1800);
        assertFalse(Files.exists(folder.resolve("survived")));
    }

    @Test
    void interruptionStopsIt() throws Exception {
        byte[] file = readBy("touch $notes/started; sleep 60");
        AtomicReference<Status> status = new AtomicReference<>();
        Thread caller = new Thread(() -> status.set(Blobs.refusal(file)));
        caller.start();
        while (caller.isAlive() && !Files.exists(folder.resolve("started"))) {
            Thread.sleep(5);
        }
        caller.interrupt();
        caller.join();
        assertEquals(485, status.get().code());
        assertFalse(Files.exists(Path.of(note("pwd"))));
    }

    @Test
    void outputIsBounded() throws IOException {
        byte[] file = readBy("head -c 3000000 /dev/zero; sleep 60");
        assertEquals(
                400,
                new Job(new Limits(100, 10_000, 1 << 20), 1)
                        .run(() -> Blobs.refusal(file))
                        .code());
    }

    @ParameterizedTest
    @CsvSource({
        "ODD, line 1 is not a format",
        "ODD reed x, 'reed'",
        "ODD magic 4, hexadecimal",
        "ODD read x \"y, not closed",
        "ODD read x {size}, {size}",
        "ODD magic 4f, no command",
        "PNG read x, needs no delegate",
        "HEIF read x, must be called HEIC"
    })
    void aWrongTableIsExplained(String text, String words) throws IOException {
        table(text, StandardCharsets.UTF_8);
        Status status =
                assertThrows(MagickException.class, () -> Catalog.format("odd")).status();
        assertEquals(410, status.code());
        assertTrue(status.message().contains(words), status.message());
    }

    @Property(seed = "3", tries = 300)
    void aSpoiltTableIsReadOrRefused(@ForAll long seed) {
        byte[] table = "AB magic 00??ff\nAB read \"a b\" -r{density}\nAB package p\n".getBytes(StandardCharsets.UTF_8);
        try {
            for (Delegate each :
                    DelegateTable.parse(new String(Mutations.of(table, seed), StandardCharsets.ISO_8859_1))) {
                assertFalse(each.commands.isEmpty() || each.commands.containsValue(List.of()));
            }
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().startsWith("line ") || e.getMessage().contains("no command"), e.getMessage());
        }
    }
}
