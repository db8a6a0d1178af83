package org.polymagick.internal.kernel.text;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.polymagick.internal.kernel.raster.Coverage;
import org.polymagick.internal.kernel.raster.Silhouette;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Small upright text on whole pixels, which is most text. It is put together from stamps, with no outline to trace. */
final class StampedText implements Coverage {
    /** In pixels to the em. Larger stamps would crowd out the rest. */
    private static final double LARGEST = 160;

    /** By their top rows. */
    private final List<Impression> impressions = new ArrayList<>();

    /** A stamp, its rectangle on the image, and the part of that which is inside the image. */
    private record Impression(Stamp stamp, Region whole, Region visible) {}

    StampedText(List<Line.Placed> glyphs, TypeSize size, AffineTransform place, Size image, boolean smooth) {
        Region all = new Region(image.width(), image.height(), 0, 0);
        for (Line.Placed each : glyphs) {
            Stamp stamp = Stamp.of(each.glyph(), size, smooth);
            Region own = stamp.bounds();
            double x = place.getTranslateX() + each.x() + own.x();
            double y = place.getTranslateY() + each.y() + own.y();
            if (x < image.width() && y < image.height() && x > -own.width() && y > -own.height() && !own.isEmpty()) {
                Region whole = own.at((int) x, (int) y);
                impressions.add(new Impression(stamp, whole, whole.intersect(all)));
            }
        }
        impressions.sort(Comparator.comparingInt(each -> each.visible().y()));
    }

    static boolean suits(List<Line.Placed> glyphs, TypeSize size, AffineTransform place) {
        return (place.getType() & ~AffineTransform.TYPE_TRANSLATION) == 0
                && Math.max(size.across(), size.down()) <= LARGEST
                && glyphs.stream()
                        .allMatch(each ->
                                isWhole(place.getTranslateX() + each.x()) && isWhole(place.getTranslateY() + each.y()));
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }

    @Override
    public void scan(Silhouette.Spans spans) {
        List<Impression> active = new ArrayList<>();
        float[] row = new float[0];
        int next = 0;
        for (int y = 0; next < impressions.size() || !active.isEmpty(); y++) {
            y = active.isEmpty() ? impressions.get(next).visible().y() : y;
            while (next < impressions.size() && impressions.get(next).visible().y() == y) {
                active.add(impressions.get(next++));
            }
            int left = Integer.MAX_VALUE;
            int right = 0;
            for (Impression each : active) {
                left = Math.min(left, each.visible().x());
                right = Math.max(right, each.visible().x() + each.visible().width());
            }
            row = row.length < right - left ? new float[right - left] : row;
            Arrays.fill(row, 0);
            press(active, y, left, row);
            spans.accept(left, y, right - left, row);
        }
    }

    /** Adds each one's part of the row, and drops those that end with it. */
    private static void press(List<Impression> active, int y, int left, float[] row) {
        for (int i = active.size() - 1; i >= 0; i--) {
            Impression each = active.get(i);
            Region visible = each.visible();
            each.stamp()
                    .addTo(
                            row,
                            visible.x() - left,
                            visible.x() - each.whole().x(),
                            y - each.whole().y(),
                            visible.width());
            if (y == visible.y() + visible.height() - 1) {
                active.remove(i);
            }
        }
    }
}
