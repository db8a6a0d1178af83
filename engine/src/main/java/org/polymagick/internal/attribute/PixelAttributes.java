package org.polymagick.internal.attribute;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Level;

/** Single pixels and entries of the colour map. */
public final class PixelAttributes {
    private PixelAttributes() {}

    /** The colour of the pixel at [x,y]. */
    @Attribute("pixel[]")
    public static Color pixel(Image image, int[] at) {
        return PixelAccess.colorAt(image, place(at)[0], at[1]);
    }

    @Attribute("pixel[]")
    public static Image pixel(Image image, int[] at, Color color) {
        return PixelAccess.withColorAt(image, place(at)[0], at[1], color);
    }

    /** Where the colour of the pixel at [x,y] stands in the colour map. */
    @Attribute("index[]")
    public static int index(Image image, int[] at) {
        return colormap(image).indexOf(pixel(image, at));
    }

    @Attribute("index[]")
    public static Image index(Image image, int[] at, int index) {
        return pixel(image, at, entry(image, new int[] {index})).with(Keys.COLORMAP, colormap(image));
    }

    /** Entry [i] of the colour map; setting it changes every pixel of that colour. */
    @Attribute("colormap[]")
    public static Color entry(Image image, int[] index) {
        List<Color> colors = colormap(image);
        if (index.length != 1 || index[0] < 0 || index[0] >= colors.size()) {
            throw new IllegalArgumentException("the colour map has the entries [0] to [" + (colors.size() - 1) + "]");
        }
        return colors.get(index[0]);
    }

    @Attribute("colormap[]")
    public static Image entry(Image image, int[] index, Color color) {
        Image painted = Coat.of(image, color, Channels.ALL).over(entry(image, index), new Level(0), false);
        List<Color> colors = new ArrayList<>(colormap(image));
        colors.set(index[0], color);
        return painted.with(Keys.COLORMAP, List.copyOf(colors));
    }

    private static int[] place(int[] at) {
        if (at.length != 2) {
            throw new IllegalArgumentException("a pixel's place is [x,y]");
        }
        return at;
    }

    private static List<Color> colormap(Image image) {
        List<Color> colors = image.find(Keys.COLORMAP);
        if (colors == null) {
            throw new IllegalArgumentException("the image has no colour map; Set(type: 'Palette') gives it one");
        }
        return colors;
    }
}
