package org.polymagick.internal.codec.png;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;

/** PNG with 8 bits each of red, green and blue. */
@Format(
        names = "PNG24",
        mime = "image/png",
        traits = {Trait.ICC, Trait.ORIENTATION})
public final class Png24Codec extends PngCodec {
    @Override
    Layout layOut(Image image) {
        return Layout.trueColor(image, ColorType.RGB, 8);
    }
}
