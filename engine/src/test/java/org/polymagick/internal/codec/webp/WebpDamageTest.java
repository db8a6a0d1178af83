package org.polymagick.internal.codec.webp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.webp.WebpFiles.read;
import static org.polymagick.internal.codec.webp.WebpFiles.scene;
import static org.polymagick.internal.codec.webp.WebpFiles.write;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

class WebpDamageTest {
    private static final List<byte[]> FILES = List.of(
            write(scene(Pictures.rgba(50, 40)).with(WebpSettings.PARTITIONS, 1)),
            write(WebpFiles.lossless(scene(Pictures.rgba(50, 40)))),
            write(WebpFiles.lossless(WebpFiles.mosaic(Pictures.rgb(30, 20), 5, 1))),
            write(WebpAnimationTest.optimised()),
            write(WebpMetadataTest.described().withProfile(Profiles.ICC, null)));

    @ParameterizedTest
    @ValueSource(ints = {75, 100})
    void aCutOffFileGivesTheRowsThatItHoldsAndThenGrey(int quality) {
        byte[] whole = write(scene(Pictures.rgb(100, 200)).with(Keys.QUALITY, quality));
        byte[] cut = Arrays.copyOf(whole, whole.length * 2 / 3);
        Status status = Pictures.warnings(() -> read(cut));
        Matcher count =
                Pattern.compile("truncated: it holds (\\d+) of 200 rows").matcher(status.message());
        assertTrue(status.code() == 325 && count.find(), status.toString());
        int rows = Integer.parseInt(count.group(1));
        assertTrue(rows > 60, rows + " rows");
        // The last rows of a lossy picture lack the smoothing against those below.
        int intact = 3 * 100 * (rows - 8);
        int[] samples = Pictures.bytes(read(cut));
        assertArrayEquals(Arrays.copyOf(Pictures.bytes(read(whole)), intact), Arrays.copyOf(samples, intact));
        assertTrue(IntStream.range(3 * 100 * rows, samples.length).allMatch(i -> samples[i] == 128));
    }

    @Test
    void aFileCutAnywhereSaysThatItIsTruncated() {
        for (byte[] whole : FILES) {
            for (int length = 0; length < whole.length - 1; length += 1 + length / 50) {
                byte[] cut = Arrays.copyOf(whole, length);
                Status status;
                try {
                    status = Pictures.warnings(() -> WebpFiles.frames(cut)
                            .forEach(frame -> frame.pixels().raster()));
                } catch (MagickException e) {
                    status = e.status();
                }
                assertTrue(status.code() % 100 == 25 && status.message().contains("truncated"), length + ": " + status);
            }
        }
    }

    @Test
    void bytesAfterTheFileAreIgnored() {
        byte[] longer = Arrays.copyOf(FILES.get(0), FILES.get(0).length + 13);
        assertEquals(0, Pictures.warnings(() -> read(longer).pixels().raster()).code());
    }

    @Test
    void aHugePictureIsRefusedFromItsHeader() {
        byte[] file = WebpFiles.fileOf(List.of(Chunk.of("VP8L", new byte[] {0x2F, -1, -1, -1, 0x0F})));
        MagickException error = assertThrows(
                MagickException.class, () -> new Job(new Limits(1000, 100_000, 1 << 24), 1).run(() -> read(file)));
        assertEquals(400, error.status().code());
    }

    @Property(tries = 1500, seed = "5")
    void survivesDamage(@ForAll long seed) {
        Mutations.assertSurvives(new WebpCodec(), Mutations.of(FILES.get(Math.floorMod(seed, FILES.size())), seed));
    }
}
