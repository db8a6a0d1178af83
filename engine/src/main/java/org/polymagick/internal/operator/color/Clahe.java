package org.polymagick.internal.operator.color;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Equalizes lightness tile by tile, with a limit on the contrast that this may add (CLAHE). */
@Operator(name = "CLAHE", option = "-clahe geometry", example = "'25x25%+128+3'")
public record Clahe(
        @Param("width x height of a tile + bins + clip limit") @Nullable
        Geometry geometry,

        @Param(value = "width of a tile, by default an eighth of the image's", min = 0) @Nullable
        Integer width,

        @Param(value = "height of a tile, by default an eighth of the image's", min = 0) @Nullable
        Integer height,

        @Param(value = "bins of each histogram, by default 128", min = 0) @Nullable
        Integer numberBins,

        @Param(value = "greatest slope of a tile's curve, by default 3; 0 sets no limit", min = 0) @Nullable
        Double clipLimit)
        implements FrameOperator {

    private static final int TILES = 8;
    private static final int BINS = 128;
    private static final int MOST_BINS = 1 << 16;

    @Override
    public Image apply(Image image) {
        Geometry given = Objects.requireNonNullElse(geometry, Geometry.EMPTY);
        boolean percent = given.has(Geometry.Flag.PERCENT);
        int across = side(width, given.width(given.height(0)), percent, image.width());
        int down = side(height, given.height(given.width(0)), percent, image.height());
        double bins = numberBins != null ? numberBins : given.x(0);
        double limit = clipLimit != null ? clipLimit : given.y(3);
        if (bins != 0 && (bins < 2 || bins > MOST_BINS)) {
            throw new IllegalArgumentException("the number of bins must be from 2 to " + MOST_BINS);
        } else if (limit != 0 && limit < 1) {
            throw new IllegalArgumentException("the clip limit must be at least 1, or 0 for none");
        }
        TileCurves.Grid grid = new TileCurves.Grid(image.size(), new Size(across, down), bins == 0 ? BINS : (int) bins);
        return limit == 1
                ? image
                : AsLab.revisiting(image, lab -> new TileCurves(lab.pixels(), grid, limit).applyTo(lab));
    }

    private static int side(@Nullable Integer given, double stated, boolean percent, int whole) {
        double side = given != null ? given : percent ? stated * whole / 100 : stated;
        return (int) Math.max(1, Math.min(whole, side == 0 ? whole / TILES : Math.round(side)));
    }
}
