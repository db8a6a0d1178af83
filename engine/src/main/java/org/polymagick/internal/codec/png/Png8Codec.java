package org.polymagick.internal.codec.png;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;

/** PNG with a palette of at most 256 colours, to which a richer picture is reduced. */
@Format(
        names = "PNG8",
        mime = "image/png",
        traits = {Trait.ALPHA, Trait.ICC, Trait.ORIENTATION})
public final class Png8Codec extends PngCodec {
    @Override
    Layout layOut(Image image) {
        return AskedLayout.fitted(image, ColorType.PALETTE, 8);
    }
}
