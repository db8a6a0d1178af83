package org.polymagick.internal.codec.png;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;

/** PNG with 16 bits each of red, green, blue and alpha. */
@Format(
        names = "PNG64",
        mime = "image/png",
        traits = {Trait.ALPHA, Trait.ICC, Trait.ORIENTATION})
public final class Png64Codec extends PngCodec {
    @Override
    Layout layOut(Image image) {
        return Layout.trueColor(image, ColorType.RGBA, 16);
    }
}
