package org.polymagick.internal.codec.psd;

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

/** Photoshop documents: the composite, and then the layers. */
@Format(
        names = "PSD",
        mime = "image/vnd.adobe.photoshop",
        magic = "8BPS\0\1",
        traits = {Trait.ALPHA, Trait.CMYK, Trait.ANY_SAMPLES, Trait.ICC, Trait.FRAMES})
public final class PsdCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return new PsdDecoder(data).frames();
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        new PsdEncoder(frames, false).write(out);
    }
}
