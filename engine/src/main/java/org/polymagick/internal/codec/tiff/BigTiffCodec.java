package org.polymagick.internal.codec.tiff;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** BigTIFF: TIFF with 64-bit offsets, for files of more than 4 GiB. */
@Format(
        names = {"TIFF64", "BIGTIFF", "BTF", "TF8"},
        mime = "image/tiff",
        magic = {"II+\0", "MM\0+"},
        traits = {Trait.ALPHA, Trait.CMYK, Trait.ANY_SAMPLES, Trait.ICC, Trait.ORIENTATION, Trait.FRAMES})
public final class BigTiffCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return TiffDecoder.decode(data);
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) {
        TiffEncoder.encode(frames, true, out);
    }
}
