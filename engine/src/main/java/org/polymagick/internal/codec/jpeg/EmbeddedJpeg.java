package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Size;

/** JPEG streams inside another format, which says by itself what their components mean. */
public final class EmbeddedJpeg {
    private EmbeddedJpeg() {}

    /** The stream's components as channels. Three are converted from YCbCr if {@code ycbcr}, and otherwise none is. */
    public static Pixels pixels(ByteBuffer stream, boolean ycbcr) {
        JpegFile file = JpegParser.parse(stream, new MetadataReader());
        ColorModel model =
                switch (file.frame().count()) {
                    case 1 -> ColorModel.GRAY;
                    // Nobody subsamples green and blue, whatever the container says.
                    case 3 -> ycbcr || isSubsampled(file.frame()) ? ColorModel.YCBCR : ColorModel.RGB;
                    default -> ColorModel.CMYK;
                };
        return JpegSource.pixelsOf(new JpegFile(file.data(), file.frame(), model, file.quantization(), file.scans()));
    }

    private static boolean isSubsampled(Frame frame) {
        return frame.component(1).across() < frame.mostAcross()
                || frame.component(1).down() < frame.mostDown();
    }

    /** How many pixels across and down share one sample of colour. */
    public static Size subsampling(ByteBuffer stream) {
        Frame frame = JpegParser.parse(stream, new MetadataReader()).frame();
        return new Size(frame.mostAcross(), frame.mostDown());
    }
}
