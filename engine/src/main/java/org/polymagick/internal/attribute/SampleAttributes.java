package org.polymagick.internal.attribute;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Spelling;
import org.polymagick.internal.kernel.statistics.ImageTypes;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Level;

/** What an image's samples are. */
public final class SampleAttributes {
    private SampleAttributes() {}

    /** Rounds the samples to the new depth, if it is coarser than they are. */
    @Attribute("depth")
    public static Image depth(Image image, int bits) {
        Image marked = image.with(Keys.DEPTH, bits);
        Shape shape = image.shape();
        if (bits >= 8 * Math.min(2, shape.type().bytes())) {
            return marked;
        }
        float levels = (1 << bits) - 1;
        Shape coarse = shape.withType(8 % bits == 0 ? SampleType.BYTE : SampleType.SHORT);
        return marked.withPixels(image.pixels().map(coarse, in -> (y, row) -> {
            in.read(y, row);
            for (int c = 0; bits != 8 && c < shape.channels(); c++) {
                for (int x = 0; x < shape.width(); x++) {
                    row[c][x] = Math.round(row[c][x] * levels) / levels;
                }
            }
        }));
    }

    /** What the colour channels mean; setting it converts the pixels. */
    @Attribute("colorspace")
    public static Colorspace colorspace(Image image) {
        return image.colorspace();
    }

    @Attribute("colorspace")
    public static Image colorspace(Image image, Colorspace space) {
        return Layouts.inSpace(image, space);
    }

    /** Whether the image has an alpha channel. */
    @Attribute("matte")
    public static boolean matte(Image image) {
        return image.hasAlpha();
    }

    @Attribute("matte")
    public static Image matte(Image image, boolean alpha) {
        return alpha ? Layouts.withAlpha(image) : Layouts.withoutAlpha(image);
    }

    /** PseudoClass for a palette image, else DirectClass. */
    @Attribute("class")
    public static String storageClass(Image image) {
        return ImageTypes.storageClass(image);
    }

    /** The colour space in lower case, with an a for alpha, such as srgba. */
    @Attribute("channels")
    public static String channels(Image image) {
        return Spelling.space(image);
    }

    /** The greatest sum of the four inks in any pixel, where one full ink is 65535; 0 unless the image is CMYK. */
    @Attribute("total-ink-density")
    public static double totalInkDensity(Image image) {
        float[] most = {0};
        if (image.colorspace() == Colorspace.CMYK) {
            image.pixels().forEachRow((y, row) -> {
                for (int x = 0; x < image.width(); x++) {
                    most[0] = Math.max(most[0], row[0][x] + row[1][x] + row[2][x] + row[3][x]);
                }
            });
        }
        return Math.rint(most[0] * Level.QUANTUM);
    }
}
