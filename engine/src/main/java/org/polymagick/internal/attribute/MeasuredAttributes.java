package org.polymagick.internal.attribute;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.kernel.statistics.Digest;
import org.polymagick.internal.kernel.statistics.ImageStatistics;
import org.polymagick.internal.kernel.statistics.Summary;
import org.polymagick.value.Level;

/** What only reading all of an image's pixels tells. Levels are those of the colour channels, from 0 to 65535. */
public final class MeasuredAttributes {
    private MeasuredAttributes() {}

    /** The mean level. */
    @Attribute("mean")
    public static double mean(Image image) {
        return overall(image).mean() * Level.QUANTUM;
    }

    /** The median level of each channel, averaged. */
    @Attribute("median")
    public static double median(Image image) {
        return overall(image).median() * Level.QUANTUM;
    }

    /** The least level. */
    @Attribute({"min", "minima"})
    public static double minimum(Image image) {
        return overall(image).minimum() * Level.QUANTUM;
    }

    /** The greatest level. */
    @Attribute({"max", "maxima"})
    public static double maximum(Image image) {
        return overall(image).maximum() * Level.QUANTUM;
    }

    /** The standard deviation of each channel, averaged. */
    @Attribute("standard-deviation")
    public static double deviation(Image image) {
        return overall(image).deviation() * Level.QUANTUM;
    }

    /** How far the levels trail off towards white; negative if towards black. */
    @Attribute("skewness")
    public static double skewness(Image image) {
        return overall(image).skewness();
    }

    /** How much heavier the tails of the levels are than a normal distribution's. */
    @Attribute("kurtosis")
    public static double kurtosis(Image image) {
        return overall(image).kurtosis();
    }

    /** How evenly the pixels spread over the levels in use, from 0 to 1. */
    @Attribute("entropy")
    public static double entropy(Image image) {
        return overall(image).entropy();
    }

    /** The fewest bits that hold every sample exactly. */
    @Attribute("bit-depth")
    public static int bitDepth(Image image) {
        return ImageStatistics.of(image.pixels()).depth();
    }

    /** Whether no pixel is at all transparent. */
    @Attribute("opaque")
    public static boolean opaque(Image image) {
        return !image.hasAlpha()
                || LevelCounts.of(Planes.of(image, image.shape().colors()))
                                .get(0)
                                .least()
                        >= 1;
    }

    /** The number of distinct colours. */
    @Attribute("colors")
    public static int colors(Image image) {
        return ColorCensus.count(image.pixels());
    }

    /** The SHA-256 of the samples, in hexadecimal. */
    @Attribute("signature")
    public static String signature(Image image) {
        return Digest.of(image.pixels());
    }

    private static Summary overall(Image image) {
        return ImageStatistics.of(image.pixels()).overall();
    }
}
