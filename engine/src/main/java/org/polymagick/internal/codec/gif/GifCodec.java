package org.polymagick.internal.codec.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** CompuServe's Graphics Interchange Format, with animation. */
@Format(
        names = "GIF",
        mime = "image/gif",
        magic = {"GIF87a", "GIF89a"},
        traits = {Trait.ALPHA, Trait.FRAMES})
public final class GifCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return GifDecoder.decode(data);
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        GifEncoder.encode(frames, out);
    }
}
