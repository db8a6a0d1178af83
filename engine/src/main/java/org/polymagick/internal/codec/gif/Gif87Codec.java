package org.polymagick.internal.codec.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** The first version of GIF, which has no animation, transparency or comments. */
@Format(names = "GIF87", mime = "image/gif")
public final class Gif87Codec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return GifDecoder.decode(data);
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        GifEncoder.encodePlain(frames.get(0), out);
    }
}
