package org.polymagick.internal.codec.text;

import java.util.List;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** A picture of a text wrapped to the size's width; with a height too and no point size, in the largest letters that fit. */
@Format(names = "CAPTION", traits = Trait.TEXT)
public final class CaptionGenerator implements Generator {
    @Override
    public List<Image> generate(String text, Attributes settings) {
        return List.of(new Placard(settings).caption(text));
    }
}
