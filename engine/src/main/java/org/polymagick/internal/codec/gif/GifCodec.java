package org.polymagick.internal.codec.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.value.Colorspace;

/** CompuServe's Graphics Interchange Format, with animation. */
@Format(
        names = "GIF",
        mime = "image/gif",
        magic = {"GIF87a", "GIF89a"},
        traits = {Trait.ALPHA, Trait.ICC, Trait.FRAMES})
public final class GifCodec implements Decoder, Encoder {
    /** Whether a GIF holds the ICC profile. Few viewers apply it there, so by default the pixels become sRGB instead. */
    @Attribute("gif:keep-profile")
    public static final Key<Boolean> KEEP_PROFILE = Key.setting(false);

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return GifDecoder.decode(data);
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        // A file has one profile, which describes colour tables.
        boolean keep = frames.get(0).get(KEEP_PROFILE) && frames.get(0).colorspace() == Colorspace.SRGB;
        GifEncoder.encode(
                keep
                        ? CommonLayout.inOneSpace(frames)
                        : frames.stream().map(IccConversion::toSrgb).toList(),
                out);
    }
}
