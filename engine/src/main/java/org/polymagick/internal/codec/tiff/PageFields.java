package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.codec.jpeg.EmbeddedJpeg;
import org.polymagick.internal.image.tiff.DirectoryWriter;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.value.Size;

/** The fields that say how a planned page is stored: all but the places of its blocks. */
final class PageFields {
    private PageFields() {}

    static void describe(PagePlan plan, DirectoryWriter directory) {
        Grid grid = plan.grid();

        directory.putLong(Tag.WIDTH, grid.width());
        directory.putLong(Tag.HEIGHT, grid.height());
        directory.putShorts(Tag.SAMPLES_PER_PIXEL, grid.samples());
        directory.putShorts(
                Tag.BITS_PER_SAMPLE, forEachSample(grid, plan.coding().bits()));
        directory.putShorts(Tag.COMPRESSION, plan.scheme().number());
        directory.putShorts(Tag.PLANAR_CONFIGURATION, grid.planar() ? 2 : 1);
        directory.putLong(grid.tiled() ? Tag.TILE_HEIGHT : Tag.ROWS_PER_STRIP, grid.blockHeight());
        if (grid.tiled()) {
            directory.putLong(Tag.TILE_WIDTH, grid.blockWidth());
        }
        if (plan.isReversed()) {
            directory.putShorts(Tag.FILL_ORDER, 2);
        }
        if (plan.predictor() != Predictor.NONE) {
            directory.putShorts(Tag.PREDICTOR, plan.predictor().ordinal() + 1L);
        }
        if (plan.coding().format() != SampleFormat.UNSIGNED) {
            directory.putShorts(
                    Tag.SAMPLE_FORMAT,
                    forEachSample(grid, plan.coding().format().ordinal() + 1));
        }
        describeColors(plan, directory);
    }

    private static void describeColors(PagePlan plan, DirectoryWriter directory) {
        directory.putShorts(Tag.PHOTOMETRIC, plan.photometric());
        if (plan.image().hasAlpha()) {
            directory.putShorts(
                    Tag.EXTRA_SAMPLES,
                    plan.isAssociated() ? Photometric.ASSOCIATED_ALPHA : Photometric.UNASSOCIATED_ALPHA);
        }
        Palette palette = plan.palette();
        if (palette != null) {
            int size = 1 << plan.coding().bits();
            long[] map = new long[3 * size];
            Arrays.setAll(map, i -> i % size < palette.size() ? Rgba.channel(palette.get(i % size), i / size) : 0);
            directory.putShorts(Tag.COLOR_MAP, map);
        } else if (plan.photometric() == Photometric.YCBCR) {
            // The JPEG encoder chooses the subsampling, so it is asked with one blank line.
            byte[] trial =
                    new BlockCoder(plan).compress(new byte[3 * plan.grid().blockWidth()]);
            Size subsampling = EmbeddedJpeg.subsampling(ByteBuffer.wrap(trial));
            directory.putShorts(Tag.YCBCR_SUBSAMPLING, subsampling.width(), subsampling.height());
            directory.put(Tag.REFERENCE_BLACK_WHITE, Field.ratios(0, 255, 128, 255, 128, 255));
        }
    }

    private static long[] forEachSample(Grid grid, int value) {
        long[] values = new long[grid.samples()];
        Arrays.fill(values, value);
        return values;
    }
}
