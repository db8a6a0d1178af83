package org.polymagick.internal.operator.pixels;

import java.awt.image.BufferedImage;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.exchange.AwtImages;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;

/** Gives the first frame as a Java BufferedImage, upright and in sRGB. Read takes one in turn. */
@Operator
public record ToBufferedImage() implements Measure<BufferedImage> {
    @Override
    public BufferedImage measure(List<Image> frames) {
        return AwtImages.toAwt(frames.get(0));
    }
}
