package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** Portable Network Graphics. */
@Format(
        names = "PNG",
        mime = "image/png",
        magic = "\u0089PNG",
        traits = {Trait.ALPHA, Trait.ICC, Trait.ORIENTATION})
public class PngCodec implements Decoder {
    @Override
    public final List<Image> decode(ByteBuffer data, Attributes settings) {
        return List.of(PngDecoder.decode(data));
    }
}
