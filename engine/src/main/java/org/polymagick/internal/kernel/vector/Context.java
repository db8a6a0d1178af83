package org.polymagick.internal.kernel.vector;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.raster.ClipRegion;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.value.Color;
import org.polymagick.value.CoordinateUnits;
import org.polymagick.value.FillRule;
import org.polymagick.value.Interpolation;
import org.polymagick.value.TextAlign;

/** The graphic context: every setting that a primitive is drawn with. */
public final class Context {
    /** From the drawing's coordinates to the canvas's. It is replaced, never changed. */
    AffineTransform transform = new AffineTransform();

    Pigment fill;
    Pigment stroke;
    double opacity = 1;
    double fillOpacity = 1;
    double strokeOpacity = 1;
    FillRule fillRule = FillRule.EVEN_ODD;
    Pen pen = new Pen();
    boolean antialias;
    Color border;
    Interpolation interpolation;

    /** The gravity, and all that chooses and sets a font. */
    Attributes settings;

    @Nullable
    TextAlign align;

    boolean textAntialias;

    /** Whether coordinates lie between pixels and shapes have just their own area, as in SVG. */
    boolean exact;

    FillRule clipRule = FillRule.EVEN_ODD;
    CoordinateUnits clipUnits = CoordinateUnits.USER_SPACE_ON_USE;

    @Nullable
    ClipRegion clip;

    /** The clip path that is fitted to each shape. */
    @Nullable
    String fittedClip;

    /** The context that those settings give. */
    public Context(Attributes settings) {
        this.settings = settings;
        fill = new Pigment.Plain(settings.get(Keys.FILL));
        stroke = new Pigment.Plain(settings.get(Keys.STROKE));
        pen.width = settings.get(Keys.STROKE_WIDTH);
        antialias = settings.get(Keys.ANTIALIAS);
        textAntialias = antialias;
        border = settings.get(Keys.BORDER_COLOR);
        interpolation = settings.get(Sampling.INTERPOLATE);
    }

    Context(Context other) {
        transform = other.transform;
        fill = other.fill;
        stroke = other.stroke;
        opacity = other.opacity;
        fillOpacity = other.fillOpacity;
        strokeOpacity = other.strokeOpacity;
        fillRule = other.fillRule;
        pen = other.pen.copy();
        antialias = other.antialias;
        border = other.border;
        interpolation = other.interpolation;
        settings = other.settings;
        align = other.align;
        textAntialias = other.textAntialias;
        exact = other.exact;
        clipRule = other.clipRule;
        clipUnits = other.clipUnits;
        clip = other.clip;
        fittedClip = other.fittedClip;
    }

    /** Applies a transform to shapes before those that are in force. */
    public void concatenate(AffineTransform inner) {
        transform = Transforms.product(transform, inner);
    }

    /** Sets the fill, unless it is null. */
    public void fillWith(@Nullable Pigment pigment) {
        fill = pigment != null ? pigment : fill;
    }

    /** Sets the stroke, unless it is null. */
    public void strokeWith(@Nullable Pigment pigment) {
        stroke = pigment != null ? pigment : stroke;
    }

    /** Dashes strokes with those lengths of dashes and gaps, starting {@code offset} into them. */
    public void dash(double[] lengths, double offset) {
        if (Arrays.stream(lengths).anyMatch(length -> length < 0)) {
            throw new IllegalArgumentException("a dash cannot have a negative length");
        }
        pen.dashes = lengths;
        pen.dashOffset = offset;
    }

    /** Whether the stroke covers a pixel's width all along the outline, so that no fill shows there. */
    boolean hidesOutline() {
        return stroke instanceof Pigment.Plain plain
                && plain.color().alpha() * opacity * strokeOpacity == 1
                && pen.dashes.length == 0
                && pen.width * Transforms.scale(transform) >= 1;
    }

    boolean isStroking() {
        return stroke.isVisible() && pen.width > 0;
    }

    /** From the drawing's coordinates to the rasteriser's, where a pixel's centre is half a unit from its corner. */
    AffineTransform toPixels() {
        return exact ? transform : Transforms.product(AffineTransform.getTranslateInstance(0.5, 0.5), transform);
    }
}
