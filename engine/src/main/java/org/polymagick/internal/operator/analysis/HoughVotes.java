package org.polymagick.internal.operator.analysis;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/** For each line, by whole degrees and whole pixels from the centre, the bright pixels on it (Duda and Hart, 1972). */
final class HoughVotes {
    private static final int ANGLES = 180;

    private final int reach;
    private final int[][] votes;

    /** The points whose offset from the centre pixel, along the normal at that angle, is that distance. */
    record Line(int degrees, int distance, int votes) {
        /** Two points of it, on opposite sides of an image. */
        double[] across(Size size) {
            double cos = degrees == 90 ? 0 : Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            int centerX = size.width() / 2;
            int centerY = size.height() / 2;
            double offset = distance + centerX * cos + centerY * sin;
            return sin >= Math.abs(cos)
                    ? new double[] {0, offset / sin, size.width(), (offset - size.width() * cos) / sin}
                    : new double[] {offset / cos, 0, (offset - size.height() * sin) / cos, size.height()};
        }
    }

    HoughVotes(Image image) {
        reach = (int) Math.hypot(image.width(), image.height()) / 2 + 2;
        Job.current().limits().checkMemory((2L * reach + 1) * ANGLES * Integer.BYTES, "the votes for lines");
        votes = new int[ANGLES][2 * reach + 1];
        int[] bright = new int[image.width()];
        Image gray = Layouts.flattened(Layouts.inSpace(image, Colorspace.GRAY), Color.BLACK);
        gray.pixels().forEachRow((y, row) -> {
            int count = 0;
            for (int x = 0; x < bright.length; x++) {
                if (row[0][x] > 0.5f) {
                    bright[count++] = x - bright.length / 2;
                }
            }
            vote(bright, count, y - image.height() / 2);
        });
    }

    private void vote(int[] xs, int count, int y) {
        for (int angle = 0; angle < ANGLES && count > 0; angle++) {
            double cos = Math.cos(Math.toRadians(angle));
            double base = y * Math.sin(Math.toRadians(angle)) + reach + 0.5;
            for (int i = 0; i < count; i++) {
                votes[angle][(int) (xs[i] * cos + base)]++;
            }
        }
    }

    /** The lines with enough votes that none within those degrees and pixels beats. Of equals, the first wins. */
    List<Line> peaks(int degrees, int pixels, double least) {
        List<Line> lines = new ArrayList<>();
        for (int angle = 0; angle < ANGLES; angle++) {
            Job.current().checkpoint();
            for (int distance = -reach; distance <= reach; distance++) {
                Line line = new Line(angle, distance, votes[angle][distance + reach]);
                if (line.votes() >= least && isPeak(line, Math.min(degrees, ANGLES / 2), Math.min(pixels, 2 * reach))) {
                    lines.add(line);
                }
            }
        }
        return lines;
    }

    private boolean isPeak(Line line, int degrees, int pixels) {
        int last = Math.min(reach, line.distance() + pixels);
        for (int near = line.degrees() - degrees; near <= line.degrees() + degrees; near++) {
            int angle = Math.floorMod(near, ANGLES);
            for (int step = Math.max(-reach, line.distance() - pixels); step <= last; step++) {
                // Half a turn later, the same line has the opposite distance.
                int distance = angle == near ? step : -step;
                int rival = votes[angle][distance + reach];
                boolean earlier = angle < line.degrees() || (angle == line.degrees() && distance < line.distance());
                if (rival > line.votes() || (rival == line.votes() && earlier)) {
                    return false;
                }
            }
        }
        return true;
    }
}
