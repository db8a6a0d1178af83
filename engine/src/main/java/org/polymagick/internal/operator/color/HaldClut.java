package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.PixelOperator;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;

/** Looks each colour up in a cube that is laid out as a Hald image, such as a graded {@code hald:8}. */
@Operator(option = "-hald-clut <image>", example = "image: hald")
public record HaldClut(
        @Param("the Hald image: a square whose side is a cube, such as 64 or 512")
        Image image,

        @Param(value = "channels to change; alpha comes from the table's if it is named", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image frame) {
        int level = (int) Math.round(Math.cbrt(image.width()));
        if (level < 2 || level * level * level != image.width() || image.height() != image.width()) {
            throw new IllegalArgumentException("an image of " + image.size()
                    + " is no Hald table: that is a square whose side is a cube, such as 64 or 512");
        }
        boolean alpha = channel.hasAlpha() && image.hasAlpha();
        Image table = Layouts.inSpace(alpha ? image : Layouts.withoutAlpha(image), Colorspace.SRGB);
        Cube cube = new Cube(table, level * level, channel);
        return AsRgb.coloring(alpha ? Layouts.withAlpha(frame) : frame, cube::apply);
    }

    /** The table's pixels in order are the cube's points, with red changing fastest and blue slowest. */
    private static final class Cube implements PixelOperator {
        private final int side;
        private final int channels;
        private final Channels chosen;
        private final float[] points;

        Cube(Image table, int side, Channels chosen) {
            this.side = side;
            this.channels = table.shape().channels();
            this.chosen = chosen;
            long samples = (long) side * side * side * channels;
            Job.current().limits().checkMemory(samples * Float.BYTES, "a Hald table of " + table.size());
            this.points = new float[Math.toIntExact(samples)];
            int width = table.width();
            table.pixels().forEachRow((y, row) -> {
                for (int i = 0; i < width * channels; i++) {
                    points[y * width * channels + i] = row[i % channels][i / channels];
                }
            });
        }

        @Override
        public Channels channel() {
            return chosen;
        }

        @Override
        public void apply(float[][] row, Shape shape) {
            for (int c = 0; c < 3; c++) {
                // Just short of the last point, so that every cell has a far side.
                Samples.round(row[c], shape.width(), SampleType.SHORT);
                Linear.apply(row[c], shape.width(), (side - 1) * (1 - 0x1p-22f), 0);
            }
            int up = side * channels;
            int deep = side * up;
            for (int x = 0; x < shape.width(); x++) {
                int r = (int) row[0][x];
                int g = (int) row[1][x];
                int b = (int) row[2][x];
                float dr = row[0][x] - r;
                float dg = row[1][x] - g;
                float db = row[2][x] - b;
                int at = r * channels + g * up + b * deep;
                for (int c = 0; c < channels; c++, at++) {
                    float near = between(edge(at, dr), edge(at + up, dr), dg);
                    row[c][x] = between(near, between(edge(at + deep, dr), edge(at + deep + up, dr), dg), db);
                }
            }
        }

        private float edge(int at, float share) {
            return between(points[at], points[at + channels], share);
        }

        private static float between(float from, float to, float share) {
            return from + (to - from) * share;
        }
    }
}
