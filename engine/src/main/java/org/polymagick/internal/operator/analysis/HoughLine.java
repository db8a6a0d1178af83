package org.polymagick.internal.operator.analysis;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.Resolver;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.vector.Context;
import org.polymagick.internal.kernel.vector.Mvg;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.internal.text.Decimals;

/**
 * Finds the straight lines that the bright pixels of an edge image lie on, and draws them in the fill and stroke colours
 * on the background colour. The property {@code hough:lines} lists them as MVG, each with its number of pixels.
 */
@Operator(option = "-hough-lines geometry", example = "'9x9+100'")
public record HoughLine(
        @Param("width, height and threshold, such as 9x9+100") @Nullable
        Numbers geometry,

        @Param(value = "degrees within which only the best line counts; by default 5", min = 1) @Nullable
        Integer width,

        @Param(value = "pixels within which only the best line counts; by default the width", min = 1) @Nullable
        Integer height,

        @Param(value = "pixels that a line needs; by default 40, and 0 is a quarter of the longer side", min = 0)
        @Nullable
        Integer threshold)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Numbers given = Numbers.given(geometry, 3, "WIDTHxHEIGHT+THRESHOLD");
        double degrees = given.get(0, width, 5);
        double pixels = given.get(1, height, degrees);
        double least = given.get(2, threshold, 40);
        if (degrees < 1 || pixels < 1 || least < 0) {
            throw new IllegalArgumentException("width and height must be 1 or more, and threshold 0 or more");
        }
        least = least > 0 ? least : Math.max(1, Math.max(image.width(), image.height()) / 4);
        StringBuilder lines = new StringBuilder("viewbox 0 0 " + image.width() + " " + image.height() + "\n");
        for (HoughVotes.Line line : new HoughVotes(image).peaks((int) degrees / 2, (int) pixels / 2, least)) {
            double[] ends = line.across(image.size());
            lines.append("line " + Decimals.brief(ends[0]) + "," + Decimals.brief(ends[1]) + " ")
                    .append(Decimals.brief(ends[2]) + "," + Decimals.brief(ends[3]) + " # " + line.votes() + "\n");
        }
        Image blank = Paint.canvas(image.size(), image.get(Keys.BACKGROUND));
        Image drawn = Mvg.parse(lines.toString()).drawOn(blank, new Context(image.attributes()), Resolver.provided());
        return image.withPixels(drawn.pixels(), drawn.colorspace())
                .withProfile(Profiles.ICC, null)
                .withProperty("hough:lines", lines.toString());
    }
}
