package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Color;

/** Percentages of a colour for each channel, of which the first stands for any that is absent. */
final class Shares {
    private Shares() {}

    static double of(Numbers percentages, int channel) {
        return percentages.get(channel, percentages.get(0, 0)) / 100;
    }

    /** The image in colour, unless it can stay grey. */
    static Image ableToShow(Image image, Color color, Numbers percentages) {
        boolean even = of(percentages, 0) == of(percentages, 1) && of(percentages, 0) == of(percentages, 2);
        return even && color.isGray() ? image : Layouts.inColor(image);
    }
}
