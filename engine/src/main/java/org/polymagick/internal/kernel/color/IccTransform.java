package org.polymagick.internal.kernel.color;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.RenderingIntent;

/**
 * Converts pixels from one ICC profile to another at 16 bits, with the JDK's colour engine. That offers neither absolute
 * colorimetry nor black point compensation; both are straight lines in XYZ, so an abstract profile between the two does them.
 */
final class IccTransform {
    /** The luminance of L* 50, which ISO 18619 takes for the lightest black. */
    private static final double LIGHTEST_BLACK = 0.184;

    private final Colorspace space;
    private final ColorConvertOp conversion;

    /** Throws {@link IllegalArgumentException} if a profile is damaged or lacks the tables for its direction. */
    IccTransform(IccProfile source, IccProfile target, RenderingIntent intent, boolean compensate) {
        this.space = target.space();
        try {
            List<ICC_Profile> chain = new ArrayList<>(List.of(load(source, intent), load(target, intent)));
            // Version 4 gives its perceptual and saturation tables a black above 0, which must always be mapped.
            boolean raised = intent != RenderingIntent.RELATIVE && (source.isVersion4() || target.isVersion4());
            if (intent == RenderingIntent.ABSOLUTE) {
                double[] slopes = IntStream.range(0, 3)
                        .mapToDouble(i -> source.white(i) / target.white(i))
                        .toArray();
                insert(chain, slopes, new double[3]);
            } else if (compensate || raised) {
                double from = black(source, intent);
                double slope = (1 - black(target, intent)) / (1 - from);
                double[] intercepts = IccProfile.D50.stream()
                        .mapToDouble(white -> white * (1 - slope))
                        .toArray();
                insert(chain, new double[] {slope, slope, slope}, intercepts);
            }
            conversion = new ColorConvertOp(chain.toArray(ICC_Profile[]::new), null);
            // The engine links profiles on first use; do that here, where a failure can still be reported.
            conversion.filter(line(1, source.space().channels()), line(1, space.channels()));
        } catch (CMMException | ProfileDataException e) {
            throw new IllegalArgumentException(
                    "it is damaged, or has no tables for that direction (" + e.getMessage() + ")", e);
        }
    }

    /** Throws {@link IllegalArgumentException} unless the engine can convert from that profile. */
    static void check(IccProfile profile) {
        new IccTransform(profile, srgb(), RenderingIntent.RELATIVE, false)
                .exactly(new short[profile.space().channels()], profile.space().channels());
    }

    static IccProfile srgb() {
        return new IccProfile(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
    }

    private static ICC_Profile load(IccProfile profile, RenderingIntent intent) {
        return ICC_Profile.getInstance(profile.fixedTo(intent));
    }

    private static void insert(List<ICC_Profile> chain, double[] slopes, double[] intercepts) {
        if (Arrays.stream(slopes).anyMatch(slope -> Math.abs(slope - 1) > 1e-4)) {
            chain.add(1, ICC_Profile.getInstance(IccProfile.scaling(slopes, intercepts)));
        }
    }

    /** The luminance of the darkest colour. Colorimetric tables know no ink limit, so there it is what the profile prints for black. */
    private static double black(IccProfile profile, RenderingIntent intent) {
        WritableRaster darkest = line(1, profile.space().channels());
        if (profile.space() == Colorspace.CMYK && intent == RenderingIntent.RELATIVE && profile.has("B2A0")) {
            convert(line(1, 3), load(srgb(), intent), load(profile, RenderingIntent.PERCEPTUAL), darkest);
        } else if (profile.space() == Colorspace.CMYK) {
            Arrays.fill(samples(darkest), (short) -1);
        }
        WritableRaster xyz = line(1, 3);
        convert(darkest, load(profile, intent), ICC_Profile.getInstance(ColorSpace.CS_CIEXYZ), xyz);
        return Math.min(LIGHTEST_BLACK, xyz.getSample(0, 0, 1) / (double) 0x8000);
    }

    private static void convert(WritableRaster from, ICC_Profile source, ICC_Profile target, WritableRaster to) {
        new ColorConvertOp(new ICC_Profile[] {source, target}, null).filter(from, to);
    }

    /** The image in the target's channels. Its attributes are left as they are. */
    Image apply(Image image) {
        Pixels source = image.pixels();
        Shape from = source.shape();
        Shape to = from.withColors(space.channels()).withType(SampleType.SHORT);
        UnaryOperator<short[]> exact = samples -> exactly(samples, from.colors());
        // The engine takes some 200 ns for a 16-bit pixel, on one thread at a time.
        return image.withPixels(
                ColorLattice.repays(from)
                        ? source.map(to, through(from, to, exact))
                        : source.map(to, in -> reader(in, from, to, exact)),
                space);
    }

    /** Readers that share one lattice, which the first of them makes. */
    private static UnaryOperator<RowReader> through(Shape from, Shape to, UnaryOperator<short[]> exact) {
        Map<Shape, ColorLattice> made = new ConcurrentHashMap<>();
        return in -> {
            ColorLattice lattice =
                    made.computeIfAbsent(from, shape -> new ColorLattice(from.colors(), to.colors(), exact));
            return reader(in, from, to, lattice.forRows(from.width()));
        };
    }

    private short[] exactly(short[] samples, int colors) {
        WritableRaster before = line(samples.length / colors, colors);
        System.arraycopy(samples, 0, samples(before), 0, samples.length);
        return samples(conversion.filter(before, line(before.getWidth(), space.channels())));
    }

    private static RowReader reader(RowReader in, Shape from, Shape to, UnaryOperator<short[]> convert) {
        float[][] source = from.newRow();
        short[] before = new short[from.width() * from.colors()];
        return (y, row) -> {
            in.read(y, source);
            for (int c = 0; c < from.colors(); c++) {
                Samples.round(source[c], from.width(), SampleType.SHORT);
                pack(source[c], before, c, from.colors());
            }
            short[] after = convert.apply(before);
            for (int c = 0; c < to.colors(); c++) {
                unpack(after, c, to.colors(), row[c]);
            }
            if (from.alpha()) {
                System.arraycopy(source[from.colors()], 0, row[to.colors()], 0, to.width());
            }
        };
    }

    private static void pack(float[] samples, short[] packed, int first, int stride) {
        for (int x = 0, at = first; at < packed.length; x++, at += stride) {
            packed[at] = (short) Samples.toShort(samples[x]);
        }
    }

    private static void unpack(short[] packed, int first, int stride, float[] samples) {
        for (int x = 0, at = first; at < packed.length; x++, at += stride) {
            samples[x] = Samples.ofShort(packed[at]);
        }
    }

    private static short[] samples(WritableRaster line) {
        return ((DataBufferUShort) line.getDataBuffer()).getData();
    }

    private static WritableRaster line(int width, int channels) {
        return WritableRaster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, channels, null);
    }
}
