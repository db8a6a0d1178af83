package org.polymagick.internal.codec.webp;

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

/** Google's WebP: lossy or lossless, with alpha and animation. */
@Format(
        names = "WEBP",
        mime = "image/webp",
        magic = "RIFF????WEBP",
        traits = {Trait.ALPHA, Trait.ICC, Trait.ORIENTATION, Trait.FRAMES, Trait.LOSSY})
public final class WebpCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return WebpReader.read(data);
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        WebpWriter.write(frames, out);
    }
}
