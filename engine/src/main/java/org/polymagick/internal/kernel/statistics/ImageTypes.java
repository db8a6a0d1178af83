package org.polymagick.internal.kernel.statistics;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.ImageType;

/** Tells what kind of image one is. */
public final class ImageTypes {

    private ImageTypes() {}

    public static ImageType of(Image image) {
        boolean alpha = image.hasAlpha();
        if (image.shape().colors() == 4) {
            return alpha ? ImageType.COLOR_SEPARATION_ALPHA : ImageType.COLOR_SEPARATION;
        } else if (image.shape().colors() == 1) {
            return alpha ? ImageType.GRAYSCALE_ALPHA : isBilevel(image) ? ImageType.BILEVEL : ImageType.GRAYSCALE;
        } else if (image.find(Keys.COLORMAP) != null) {
            return alpha ? ImageType.PALETTE_ALPHA : ImageType.PALETTE;
        }
        return alpha ? ImageType.TRUE_COLOR_ALPHA : ImageType.TRUE_COLOR;
    }

    /** ImageMagick's word for whether it has a colour map. */
    public static String storageClass(Image image) {
        return image.find(Keys.COLORMAP) == null ? "DirectClass" : "PseudoClass";
    }

    private static boolean isBilevel(Image gray) {
        Palette used = Palette.exact(List.of(gray.pixels()), 2, SampleType.SHORT);
        return used != null
                && Arrays.stream(used.toArray()).allMatch(color -> Palette.BLACK_AND_WHITE.indexOf(color) >= 0);
    }
}
