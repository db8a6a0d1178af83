package org.polymagick.internal.codec.yuv;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.codec.jpeg.JpegSettings;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Interlace;
import org.polymagick.value.Size;

/** Raw YCbCr video frames, by default as planes with half the colour both ways. */
@Format(
        names = "YUV",
        traits = {Trait.RAW, Trait.FRAMES})
public class YuvCodec implements Decoder, Encoder {
    @Override
    public final List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("YUV", data, ByteOrder.BIG_ENDIAN);
        Size size = Demands.rawSize(settings, in);
        VideoLayout layout = layout(settings);
        return ImageSeries.concatenated(in, more -> true, frame -> layout.read(frame, size));
    }

    @Override
    public final void encode(List<Image> frames, OutputStream out) {
        for (Image image : frames) {
            Demands.compression(image, "YUV", Compression.NONE);
            layout(image.attributes())
                    .write(Layouts.inSpace(image, Colorspace.YCBCR).pixels(), out);
        }
    }

    VideoLayout layout(Attributes attributes) {
        SampleRows samples = SampleRows.ofDepth(Math.min(16, attributes.get(Keys.DEPTH)));
        String factor = Objects.requireNonNullElse(attributes.find(JpegSettings.SAMPLING_FACTOR), "2x2");
        Size cell =
                switch (factor.toLowerCase(Locale.ROOT).replace(",1x1,1x1", "")) {
                    case "1", "1x1", "4:4:4" -> new Size(1, 1);
                    case "2x1", "4:2:2" -> new Size(2, 1);
                    case "1x2", "4:4:0" -> new Size(1, 2);
                    case "2", "2x2", "4:2:0" -> new Size(2, 2);
                    case "4x1", "4:1:1" -> new Size(4, 1);
                    default ->
                        throw Fault.OPTION.error(
                                "YUV has no sampling-factor " + factor + "; it takes 1x1, 2x1, 1x2, 2x2 or 4x1");
                };
        Interlace interlace = Objects.requireNonNullElse(attributes.find(Keys.INTERLACE), Interlace.NONE);
        if (interlace != Interlace.NONE && interlace != Interlace.PLANE) {
            throw Fault.OPTION.error("YUV is interlaced by None or Plane, not " + interlace.keyword());
        }
        return interlace == Interlace.NONE && cell.equals(new Size(2, 1))
                ? new PackedPairs(samples)
                : new SubsampledPlanes(samples, cell);
    }
}
