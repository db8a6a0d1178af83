package org.polymagick.pitfalls;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;

/** The catalogue's formats, and what a person sees of a picture that has been through one. */
final class Formats {
    /** Root-mean-square, of 255: room for a lossy or dithering format to treat two all but equal pictures differently. */
    static final double SLACK = 6;

    private Formats() {}

    /** Those that the engine writes by itself. */
    static Stream<FormatSpec> writable() {
        return Catalog.formats().stream()
                .filter(format -> !format.has(Trait.DELEGATED) && format.newCodec() instanceof Encoder)
                .filter(format -> !(format.newCodec() instanceof Generator));
    }

    /** Those that it also reads. */
    static Stream<FormatSpec> twoWay() {
        return writable().filter(format -> format.newCodec() instanceof Decoder);
    }

    static Stream<String> all() {
        return twoWay().map(FormatSpec::name);
    }

    /** Raw samples are written as stored, and so are exempt from some rows. */
    static Stream<String> fitted() {
        return twoWay().filter(format -> !format.has(Trait.RAW)).map(FormatSpec::name);
    }

    static byte[] written(List<Image> frames, String format) {
        return new Saver(frames.stream()
                        .map(frame -> frame.with(FormatAttributes.CHOSEN, format))
                        .toList())
                .blobs()
                .get(0);
    }

    static List<Image> through(List<Image> frames, String format) {
        Attributes settings = Attributes.NONE.with(FormatAttributes.CHOSEN, format);
        Image first = frames.get(0);
        if (Catalog.format(format).has(Trait.RAW)) {
            settings = settings.with(Keys.SIZE, Geometry.of(first.width(), first.height()));
        }
        return new Loader(settings).load(written(frames, format));
    }

    static Image through(Image image, String format) {
        return through(List.of(image), format).get(0);
    }

    /** Upright, in sRGB and on white. */
    static Image seen(Image image) {
        return Layouts.flattened(CommonLayout.inSrgb(Turn.upright(image)), Color.WHITE);
    }

    /**
     * Checks that a format makes the same of a picture as of a plain one that looks like it. This holds whatever the
     * format loses of both, such as colour.
     */
    static void assertShowsAs(Image plain, Image special, String format) {
        assertEquals(0, Pictures.distance(blurred(through(plain, format)), blurred(through(special, format))), SLACK);
    }

    /** The means of four quarters, in which dither patterns vanish. */
    private static Image blurred(Image image) {
        return Calls.apply(seen(image), "Scale", "geometry", "2x2!");
    }

    static Image flat(Shape shape, double... samples) {
        return Pictures.of(shape, (x, y, c) -> samples[c]).with(Keys.DEPTH, 8);
    }

    /** The frames after an operator, which gets that as its first parameter unless it is null. */
    static List<Image> after(List<Image> frames, String operator, String argument) {
        Magick image = Magick.open(written(frames, "MIFF"));
        Object status = argument == null ? image.invoke(operator) : image.invoke(operator, argument);
        assertEquals("", status.toString());
        return new Loader(Attributes.NONE).load(image.imageToBlob("MIFF").get(0));
    }
}
