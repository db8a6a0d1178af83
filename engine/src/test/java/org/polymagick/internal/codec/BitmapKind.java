package org.polymagick.internal.codec;

import java.util.SplittableRandom;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.quantize.Paletted;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;

/** The kinds of picture for which bitmap formats have layouts of their own. Each has runs as well as noise. */
enum BitmapKind {
    BILEVEL,
    GRAY,
    FEW_COLORS,
    MANY_COLORS,
    RGB,
    RGBA;

    Image picture(int width, int height) {
        Shape shape =
                switch (this) {
                    case BILEVEL, GRAY -> Pictures.gray(width, height);
                    case RGBA -> Pictures.rgba(width, height);
                    default -> Pictures.rgb(width, height);
                };
        Image image = Pictures.of(shape, (x, y, c) -> level(x > width / 2 && y % 2 == 0 ? width : x, y, c) / 255f);
        return this == FEW_COLORS || this == MANY_COLORS ? Paletted.of(image) : image;
    }

    private int level(int x, int y, int channel) {
        SplittableRandom random = new SplittableRandom(x * 1_000_003L + y);
        return switch (this) {
            case BILEVEL -> 255 * random.nextInt(2);
            case FEW_COLORS -> (random.nextInt(11) * (channel + 2) * 37 + 128) % 256;
            case MANY_COLORS -> (random.nextInt(200) * (2 * channel + 1) + 40 * channel) % 256;
            default -> 1 + random.ints(4, 0, 255).toArray()[channel];
        };
    }
}
