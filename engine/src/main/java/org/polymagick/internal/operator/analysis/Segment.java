package org.polymagick.internal.operator.analysis;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Colorspace;

/**
 * Paints the picture in a few flat colours. The peaks of each channel's histogram mark out classes of colour; a pixel in
 * none goes to the class that is nearest, which is where its fuzzy c-means membership is greatest (Lim and Lee, 1990).
 */
@Operator(option = "-segment geometry [verbose]", example = "'1x1.5'")
public record Segment(
        @Param("CLUSTER-THRESHOLDxSMOOTHING-THRESHOLD") @Nullable
        Numbers geometry,

        @Param(
                value = "percentage of the pixels within peaks that a class must hold; by default 1",
                aliases = "cluster")
        @Nullable
        Double clusterThreshold,

        @Param(value = "second derivative of a histogram below which it is noise; by default 1.5", aliases = "smooth")
        @Nullable
        Double smoothingThreshold,

        @Param("colour space to find the classes in; by default the image's own") @Nullable
        Colorspace colorspace,

        @Param(value = "whether to list the classes on standard output", orElse = "false")
        boolean verbose)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 2, "CLUSTERxSMOOTHING");
        double percent = numbers.get(0, clusterThreshold, 1);
        double smoothing = numbers.get(1, smoothingThreshold, 1.5);
        if (percent < 0 || smoothing < 0) {
            throw new IllegalArgumentException("a threshold cannot be negative");
        }
        Image source = colorspace == null ? image : Layouts.inSpace(image, colorspace);
        ColorClasses classes = new ColorClasses(source.pixels(), percent / 100, smoothing);
        if (verbose) {
            TextSink.STANDARD_OUTPUT.write(classes.listing());
        }
        return Layouts.inSpace(source.withPixels(classes.painted()), image.colorspace());
    }
}
