package org.polymagick.internal.kernel.crop;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.value.Region;

/** Finds what an image holds inside its plain margins. */
public final class Content {
    private Content() {}

    /**
     * The rectangle inside the margins, in the image's own coordinates; empty if the image is plain. The left and top
     * margins have the colour of the top left corner, the right one of the top right, the bottom one of the bottom left.
     */
    public static Region bounds(Image image, Fuzz fuzz) {
        Raster raster = image.pixels().raster();
        int width = image.width();
        int height = image.height();
        float[] topLeft = raster.pixel(0, 0);
        float[] topRight = raster.pixel(width - 1, 0);
        float[] bottomLeft = raster.pixel(0, height - 1);
        float[][] row = image.shape().newRow();
        int left = width;
        int right = 0;
        int top = height;
        int bottom = 0;
        Job job = Job.current();
        for (int y = 0; y < height; y++) {
            job.checkpoint();
            raster.read(y, row);
            // Once the top is found, only a pixel further left than any before matters.
            left = firstUnlike(row, left, topLeft, fuzz);
            top = left < width ? Math.min(top, y) : top;
            right = endOfUnlike(row, right, topRight, fuzz);
            bottom = firstUnlike(row, width, bottomLeft, fuzz) < width ? y + 1 : bottom;
        }
        if (left == width) {
            return new Region(0, 0, 0, 0);
        }
        // Margins of two colours that meet, as on a flag, are the picture itself.
        boolean across = left < right;
        boolean down = top < bottom;
        return new Region(
                across ? right - left : width, down ? bottom - top : height, across ? left : 0, down ? top : 0);
    }

    private static int firstUnlike(float[][] row, int limit, float[] color, Fuzz fuzz) {
        int x = 0;
        while (x < limit && fuzz.matches(row, x, color)) {
            x++;
        }
        return x;
    }

    private static int endOfUnlike(float[][] row, int limit, float[] color, Fuzz fuzz) {
        int end = row[0].length;
        while (end > limit && fuzz.matches(row, end - 1, color)) {
            end--;
        }
        return end;
    }
}
