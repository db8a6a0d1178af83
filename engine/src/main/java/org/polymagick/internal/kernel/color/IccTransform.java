package org.polymagick.internal.kernel.color;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.WritableRaster;
import org.polymagick.internal.pixel.Samples;

/** Converts rows from an ICC profile to sRGB at 16 bits, with the JDK's colour engine. */
final class IccTransform {
    private final ColorConvertOp conversion;
    private final int colors;

    /** Throws {@link IllegalArgumentException} if the profile is damaged or is for other channels. */
    IccTransform(byte[] profile, int colors) {
        this.colors = colors;
        try {
            ICC_Profile source = ICC_Profile.getInstance(profile);
            if (source.getNumComponents() != colors) {
                throw new IllegalArgumentException(
                        "it is for " + source.getNumComponents() + " channels, not " + colors);
            }
            conversion =
                    new ColorConvertOp(new ICC_Profile[] {source, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
            // The engine links profiles on first use; do that here, where a failure can still become a warning.
            conversion.filter(line(1, colors), line(1, 3));
        } catch (CMMException | java.awt.color.ProfileDataException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    void apply(float[][] source, float[][] rgb) {
        int width = source[0].length;
        WritableRaster from = line(width, colors);
        WritableRaster to = line(width, 3);
        short[] in = ((DataBufferUShort) from.getDataBuffer()).getData();
        for (int c = 0; c < colors; c++) {
            for (int x = 0; x < width; x++) {
                in[x * colors + c] = (short) Samples.toShort(Samples.clamp(source[c][x]));
            }
        }
        conversion.filter(from, to);
        short[] out = ((DataBufferUShort) to.getDataBuffer()).getData();
        for (int c = 0; c < 3; c++) {
            for (int x = 0; x < width; x++) {
                rgb[c][x] = Samples.ofShort(out[x * 3 + c]);
            }
        }
    }

    private static WritableRaster line(int width, int channels) {
        return WritableRaster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, channels, null);
    }
}
