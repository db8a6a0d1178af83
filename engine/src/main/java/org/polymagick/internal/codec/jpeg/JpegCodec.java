package org.polymagick.internal.codec.jpeg;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Compression;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interlace;

/** JPEG photographs, baseline or progressive, in grey, colour or CMYK. */
@Format(
        names = {"JPEG", "JPG", "JPE", "JFIF", "JIF", "PJPEG"},
        mime = "image/jpeg",
        magic = "\377\330", // Not the 0xFF of the next marker: stray bytes may come first.
        traits = {Trait.CMYK, Trait.ICC, Trait.ORIENTATION, Trait.LOSSY})
public final class JpegCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        MetadataReader metadata = new MetadataReader();
        JpegFile file = JpegParser.parse(data, metadata);
        int quality = QuantizationTable.estimateQuality(
                file.quantization(), file.model().hasChroma());
        return List.of(metadata.attachTo(Image.of(atLeast(JpegSource.pixelsOf(file), settings.find(JpegSettings.SIZE))))
                .with(Keys.SOURCE_QUALITY, quality)
                .with(JpegSettings.SOURCE_SAMPLING, file.frame().samplingFactors())
                .with(Keys.SOURCE_GRAYS, file.model() == ColorModel.GRAY ? 1 << Byte.SIZE : null)
                .with(Keys.SOURCE_COMPRESSION, Compression.JPEG)
                .with(Keys.SOURCE_INTERLACE, file.frame().progressive() ? Interlace.JPEG : Interlace.NONE));
    }

    private static Pixels atLeast(Pixels whole, @Nullable Geometry size) {
        if (size == null) {
            return whole;
        }
        double width = size.width(size.height(1));
        double limit = Math.min(whole.shape().width() / width, whole.shape().height() / size.height(width));
        return whole.reduced(limit).pixels();
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) {
        new JpegWriter(frames.get(0), out).write();
    }
}
