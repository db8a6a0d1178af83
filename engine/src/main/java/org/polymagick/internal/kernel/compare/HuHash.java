package org.polymagick.internal.kernel.compare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.statistics.ChannelMoments;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;

/**
 * ImageMagick's perceptual hash: the negated logarithms of Hu's seven moments, for each channel of the lightly blurred
 * picture in sRGB and in HCLp. It changes little with size, rotation and compression.
 */
public final class HuHash {
    /** The moments of one channel in one space. */
    public static final int MOMENTS = 7;

    /** Smaller moments are rounding noise, and count as this. */
    private static final double LEAST = 1e-11;

    private HuHash() {}

    /** For red and hue, green and chroma, and blue and luma: seven values of the one, then seven of the other. */
    public static List<List<Double>> of(Image image) {
        return of(image, MOMENTS);
    }

    private static List<List<Double>> of(Image image, int count) {
        Image visible = Layouts.inSpace(Layouts.flattened(image, Color.WHITE), Colorspace.SRGB);
        Image blurred = new Gaussian(0, 1).blur(visible.with(Sampling.VIRTUAL_PIXEL, null));
        Image polar = Layouts.inSpace(blurred.withProfile(Profiles.ICC, null), Colorspace.HCLP);
        List<ChannelMoments> first = ChannelMoments.of(blurred.pixels());
        List<ChannelMoments> second = ChannelMoments.of(polar.pixels());
        return IntStream.range(0, first.size())
                .mapToObj(c -> Stream.of(first.get(c), second.get(c))
                        .flatMap(moments -> moments.invariants().stream().limit(count))
                        .map(moment -> -Math.log10(Math.max(LEAST, Math.abs(moment))))
                        .toList())
                .toList();
    }

    /** Over the chosen ones of red, green and blue. Grey stands for all three, and so do black and alpha, which shape them. */
    static double distance(ImagePair pair, int[] channels) {
        boolean all = pair.first().shape().colors() == 1 || channels[channels.length - 1] > 2;
        // PerlMagick's distance also takes in the eighth moment, which its hash does not show.
        List<List<Double>> first = of(pair.first(), MOMENTS + 1);
        List<List<Double>> second = of(pair.second(), MOMENTS + 1);
        double sum = 0;
        for (int c : all ? new int[] {0, 1, 2} : channels) {
            for (int i = 0; i < first.get(c).size(); i++) {
                sum += Math.pow(first.get(c).get(i) - second.get(c).get(i), 2);
            }
        }
        return sum;
    }
}
