package org.polymagick.internal.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Density;
import org.polymagick.value.Geometry;
import org.polymagick.value.MagickException;
import org.polymagick.value.Orientation;
import org.polymagick.value.Status;

/** What holds for every format that can be both written and read. */
class CodecContractTest {
    private static final int WIDTH = 19;
    private static final int HEIGHT = 11;

    static Stream<String> formats() {
        return Catalog.formats().stream()
                .filter(format -> format.newCodec() instanceof Encoder && format.newCodec() instanceof Decoder)
                // Outside programs may be missing, and most are lossy: DelegatedFormatsTest holds them to what applies.
                .filter(format -> !format.has(Trait.DELEGATED))
                .map(FormatSpec::name);
    }

    private static byte[] written(Image image, String format) {
        return new Saver(List.of(image.with(FormatAttributes.CHOSEN, format)
                        .with(Keys.QUALITY, Set.of("JPEG", "WEBP").contains(format) ? 100 : null)))
                .blobs()
                .get(0);
    }

    private static Image read(byte[] blob, String format) {
        return new Loader(Attributes.NONE
                        .with(FormatAttributes.CHOSEN, format)
                        .with(Keys.SIZE, Geometry.of(WIDTH, HEIGHT)))
                .load(blob)
                .get(0);
    }

    private static Image checks(Shape shape) {
        return Pictures.of(shape, (x, y, c) -> c == shape.colors() ? 1 : (x / 4 + y / 3) % 2);
    }

    private static Image seen(Image image) {
        return Layouts.inSpace(Layouts.flattened(Turn.upright(image), Color.WHITE), Colorspace.GRAY);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void blackAndWhiteSurviveFromEveryLayout(String format) {
        for (Shape shape :
                List.of(Pictures.gray(WIDTH, HEIGHT), Pictures.rgb(WIDTH, HEIGHT), Pictures.rgba(WIDTH, HEIGHT))) {
            assertEquals(
                    0, Pictures.distance(seen(checks(shape)), seen(read(written(checks(shape), format), format))), 1);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void whatIsTransparentNeverShowsItsHiddenColour(String format) {
        Image clear = Pictures.of(Pictures.rgba(WIDTH, HEIGHT), (x, y, c) -> 0);
        assertArrayEquals(new int[] {255}, Pictures.pixel(seen(read(written(clear, format), format)), 3, 3));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aTurnedPhotoLooksTheSameUnlessTheFormatIsRaw(String format) {
        Image stored = checks(Pictures.rgb(WIDTH, HEIGHT));
        Image tagged = stored.with(Keys.ORIENTATION, Orientation.RIGHT_TOP);
        Image expected = Catalog.format(format).has(Trait.RAW) ? stored : tagged;
        assertEquals(0, Pictures.distance(seen(expected), seen(read(written(tagged, format), format))), 1);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theBytesDoNotDependOnThreadsOrLocale(String format) {
        int height = Set.of("ICO", "CUR").contains(format) ? 256 : 400;
        Supplier<byte[]> job = () ->
                written(Pictures.waves(Pictures.rgba(200, height)).with(Keys.DENSITY, new Density(72.5, 72.5)), format);
        byte[] plain = new Job(Limits.DEFAULT, 1).run(job);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertArrayEquals(plain, new Job(Limits.DEFAULT, 5).run(job));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aCutOffFileGivesWarning325(String format) {
        byte[] whole = written(Pictures.noise(Pictures.rgb(WIDTH, HEIGHT), 1), format);
        // An XPM file of noise is nearly all colour table, and the cut must fall among the rows.
        int cut = whole.length / (format.equals("XPM") ? 16 : 8);
        Status status = Pictures.warnings(() -> read(Arrays.copyOf(whole, whole.length - cut), format));
        assertEquals(325, status.code());
        assertTrue(status.message().contains("truncated"), status.message());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void damageGivesOnlyImagesAndStatuses(String format) {
        Random random = new Random(format.hashCode());
        byte[] whole = written(Pictures.waves(Pictures.rgba(WIDTH, HEIGHT)), format);
        for (int i = 0; i < 200; i++) {
            byte[] bad = whole.clone();
            bad[random.nextInt(Math.min(bad.length, 160))] = (byte) random.nextInt();
            try {
                new Job(new Limits(1000, 100_000, 1 << 24), 1)
                        .run(() -> read(bad, format).pixels().raster());
            } catch (MagickException e) {
                assertTrue(Set.of(400, 420, 425).contains(e.status().code()), e.getMessage());
            }
        }
    }
}
