package org.polymagick.internal.kernel.relief;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Color;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * A picture frame with a raised outer and a sunken inner bevel, lit from the top left.
 *
 * @param margins its thickness at the sides, and at the top and the bottom
 * @param apron extra rows at the bottom, as room for a label
 */
public record Moulding(Size margins, int outside, int inside, int apron) {
    public Moulding {
        if (outside < 0 || inside < 0 || outside + inside > Math.min(margins.width(), margins.height())) {
            throw new IllegalArgumentException("an outer bevel of " + outside + " and an inner one of " + inside
                    + " do not fit in a frame of " + margins);
        }
    }

    /** The empty frame around an image, whose layout must hold the colours. Its opening has the border colour. */
    public Pixels around(Image image, Color color) {
        long width = image.width() + 2L * margins.width();
        long height = image.height() + 2L * margins.height() + apron;
        Job.current().limits().checkSize(width, height);
        Size size = new Size((int) width, (int) height);
        Bevel raised = new Bevel(new Region(size.width(), size.height(), 0, 0), new Size(outside, outside), 0);
        Region rebate = new Region(
                image.width() + 2 * inside,
                image.height() + 2 * inside,
                margins.width() - inside,
                margins.height() - inside);
        Bevel sunken = new Bevel(rebate, new Size(inside, inside), 0);
        float[] flat = Paint.samples(color, image);
        float[] behind = Paint.samples(image.get(Keys.BORDER_COLOR), image);
        float[][] faces = Arrays.stream(Bevel.Face.values())
                .map(face -> Paint.samples(lit(color, face), image))
                .toArray(float[][]::new);
        return Pixels.generate(image.shape().withSize(size).computed(), () -> (y, row) -> {
            paint(row, 0, size.width(), flat);
            if (y >= margins.height() && y < margins.height() + image.height()) {
                paint(row, margins.width(), margins.width() + image.width(), behind);
            }
            raised.forEachRun(y, (face, from, to) -> paint(row, from, to, faces[face.ordinal()]));
            // A sunken face is lit as the raised face opposite it is.
            sunken.forEachRun(y, (face, from, to) -> paint(row, from, to, faces[faces.length - 1 - face.ordinal()]));
        });
    }

    /** The colour of a raised face, mixed with white or black in PerlMagick's shares. */
    private static Color lit(Color color, Bevel.Face face) {
        return switch (face) {
            case TOP -> mixed(color, 1, 80 / 255.0);
            case LEFT -> mixed(color, 1, 125 / 255.0);
            case RIGHT -> mixed(color, 0, 120 / 255.0);
            case BOTTOM -> mixed(color, 0, 145 / 255.0);
        };
    }

    private static Color mixed(Color color, double level, double share) {
        return Color.rgb(
                        color.red() + share * (level - color.red()),
                        color.green() + share * (level - color.green()),
                        color.blue() + share * (level - color.blue()))
                .withAlpha(color.alpha());
    }

    private static void paint(float[][] row, int from, int to, float[] samples) {
        for (int c = 0; c < samples.length; c++) {
            Arrays.fill(row[c], from, to, samples[c]);
        }
    }
}
