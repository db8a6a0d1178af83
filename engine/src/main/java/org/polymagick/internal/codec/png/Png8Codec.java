package org.polymagick.internal.codec.png;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Colorspace;

/** PNG with a palette of at most 256 colours, to which a richer picture is reduced. */
@Format(
        names = "PNG8",
        mime = "image/png",
        traits = {Trait.ALPHA, Trait.ICC, Trait.ORIENTATION})
public final class Png8Codec extends PngCodec {
    @Override
    Layout layOut(Image image) {
        Image rgb = Layouts.inSpace(image, Colorspace.SRGB);
        Remapping reduced = Remapping.reducing(rgb.pixels(), 256, SampleType.BYTE, Dithering.of(image));
        return Layout.indexed(rgb.withPixels(reduced.pixels()), 8, reduced.palette());
    }
}
