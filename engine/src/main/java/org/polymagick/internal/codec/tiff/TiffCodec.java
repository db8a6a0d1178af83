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

/** TIFF: pages of 1 to 32 bits in strips or tiles, plain or with LZW, Zip, PackBits, JPEG or fax compression. */
@Format(
        names = {"TIFF", "TIF"},
        mime = "image/tiff",
        // The last four are camera raw files, which are refused by name.
        magic = {"II*\0", "MM\0*", "IIRO", "IIRS", "MMOR", "IIU\0"},
        traits = {Trait.ALPHA, Trait.CMYK, Trait.ANY_SAMPLES, Trait.ICC, Trait.ORIENTATION, Trait.FRAMES})
public final class TiffCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return TiffDecoder.decode(data);
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) {
        TiffEncoder.encode(frames, false, out);
    }
}
