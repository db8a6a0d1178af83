package org.polymagick.internal.kernel.animation;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Region;

/**
 * The smallest rectangles around the pixels in which a frame differs from another of its size by more than its fuzz.
 * Each may be empty.
 *
 * @param any around all of them
 * @param cleared around those that were at least half opaque and no longer are
 * @param overlaid around those that are at least half opaque now
 * @param blocked around those that drawing on top cannot give, because the old pixel would show through
 */
public record Changes(Region any, Region cleared, Region overlaid, Region blocked) {
    private static final int ANY = 1;
    private static final int CLEARED = 2;
    private static final int OVERLAID = 4;
    private static final int BLOCKED = 8;
    private static final int KINDS = 4;

    public static Changes between(Image before, Image after) {
        Region[] boxes = new Region[KINDS];
        Arrays.fill(boxes, new Region(0, 0, 0, 0));
        kinds(before, after).forEachRow((y, row) -> {
            for (int kind = 0; kind < KINDS; kind++) {
                boxes[kind] = boxes[kind].union(span(row[0], 1 << kind, y));
            }
        });
        return new Changes(boxes[0], boxes[1], boxes[2], boxes[3]);
    }

    private static Region span(float[] kinds, int bit, int y) {
        int left = 0;
        int right = kinds.length;
        while (left < right && (Samples.toByte(kinds[left]) & bit) == 0) {
            left++;
        }
        while (left < right && (Samples.toByte(kinds[right - 1]) & bit) == 0) {
            right--;
        }
        return new Region(right - left, 1, left, y);
    }

    /** For each pixel, a byte with a bit for each kind of change. */
    private static Pixels kinds(Image before, Image after) {
        boolean alike = before.colorspace() == after.colorspace();
        Image old = Layouts.withAlpha(alike ? before : Layouts.inSpace(before, Colorspace.SRGB));
        Image now = Layouts.withAlpha(alike ? after : Layouts.inSpace(after, Colorspace.SRGB));
        Fuzz fuzz = Fuzz.of(now, null);
        int alpha = now.shape().colors();
        Shape shape = new Shape(now.width(), now.height(), 1, false, SampleType.BYTE);
        return Zip.of(shape, List.of(old.pixels(), now.pixels()), () -> {
            float[] was = new float[alpha + 1];
            return (rows, row) -> {
                for (int x = 0; x < shape.width(); x++) {
                    for (int c = 0; c < was.length; c++) {
                        was[c] = rows[0][c][x];
                    }
                    row[0][x] = fuzz.matches(rows[1], x, was) ? 0 : Samples.ofByte(kind(was[alpha], rows[1][alpha][x]));
                }
            };
        });
    }

    private static int kind(float oldAlpha, float newAlpha) {
        int visible = newAlpha >= 0.5f ? OVERLAID : oldAlpha >= 0.5f ? CLEARED : 0;
        return ANY | visible | (newAlpha < 1 && oldAlpha > 0 ? BLOCKED : 0);
    }
}
