package org.polymagick.internal.kernel.vector;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Resolver;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.value.Size;

/** A drawing in the Magick Vector Graphics language, parsed and ready to be drawn any number of times. */
public final class Mvg {
    private final String source;
    private final List<Step> steps;
    private final Map<String, Definition> definitions;
    private final @Nullable Rectangle2D viewbox;

    Mvg(String source, List<Step> steps, Map<String, Definition> definitions, @Nullable Rectangle2D viewbox) {
        this.source = source;
        this.steps = steps;
        this.definitions = definitions;
        this.viewbox = viewbox;
    }

    /** Reads a drawing. A fault is an {@link IllegalArgumentException} that gives its line and column. */
    public static Mvg parse(String source) {
        return new MvgParser(source).parse();
    }

    /** The size of the first {@code viewbox}, if there is one. */
    public @Nullable Size size() {
        return viewbox == null
                ? null
                : new Size((int) Math.rint(viewbox.getWidth()), (int) Math.rint(viewbox.getHeight()));
    }

    /** The image with the drawing on it. The settings that it makes outside of any block stay in the context. */
    public Image drawOn(Image image, Context context, Resolver resolver) {
        Canvas canvas = new Canvas(image);
        Performance performance = new Performance(source, definitions, resolver);
        performance.run(steps, new Painter(performance, canvas, context, null));
        return canvas.image();
    }
}
