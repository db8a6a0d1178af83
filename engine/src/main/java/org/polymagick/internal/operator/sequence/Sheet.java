package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.TileMap;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Collage.Piece;
import org.polymagick.internal.kernel.compose.Wallpaper;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Level;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Makes the pages of a montage.
 *
 * @param settings an sRGB image with the attributes that pages get
 */
record Sheet(
        Image settings,
        SheetGrid grid,
        TileStyle style,
        String title,
        @Nullable Image texture,
        @Nullable Color transparent) {

    /** The free pixels that go with each line of a label. */
    private static final int LEADING = 4;

    Image page(List<Tile> tiles) {
        Captions captions = new Captions(settings);
        int lines =
                tiles.stream().mapToInt(tile -> Captions.lines(tile.label())).reduce(0, Math::max);
        int apron = lines == 0 ? 0 : lines * (captions.lineHeight() + LEADING);
        int titleRoom = title.isEmpty()
                ? 0
                : 2
                        * (Captions.lines(title) * captions.lineHeight()
                                + grid.spacing().height());
        Region origin = new Region(0, 0, grid.margin().width(), grid.margin().height() + titleRoom);
        List<Region> cells = cells(tiles, origin, apron);
        Size size = pageSize(cells, origin);

        List<Piece> pieces = new ArrayList<>();
        List<Piece> texts = new ArrayList<>();
        if (texture != null) {
            pieces.add(new Piece(Wallpaper.of(CommonLayout.inSrgb(texture), size, 0, 0), 0, 0, Compose.OVER));
        }
        for (int i = 0; i < tiles.size(); i++) {
            Region opening = openingIn(cells.get(i), apron);
            pieces.addAll(style.dress(tiles.get(i).picture(), opening, apron));
            int top = opening.y() + opening.height() + style.border() + LEADING / 2;
            texts.addAll(captions.centered(tiles.get(i).label(), opening.x() + opening.width() / 2, top));
        }
        pieces.addAll(texts);
        pieces.addAll(captions.doubled()
                .centered(
                        title,
                        size.width() / 2,
                        grid.margin().height() + 2 * grid.spacing().height()));
        Image page = Collage.of(Collage.ground(settings, size, settings.get(Keys.BACKGROUND)), pieces);
        List<String> names =
                tiles.stream().map(tile -> tile.picture().get(Keys.FILENAME)).toList();
        return TileMap.attach(keyedOut(shrunkFirst(page, tiles)), cells.get(0), names);
    }

    /** The rectangle of each tile, with all the space around it. */
    private List<Region> cells(List<Tile> tiles, Region origin, int apron) {
        List<Region> cells = new ArrayList<>();
        long y = origin.y();
        for (int from = 0; from < tiles.size(); from += grid.columns()) {
            List<Tile> row = tiles.subList(from, Math.min(tiles.size(), from + grid.columns()));
            long x = origin.x();
            long height = 0;
            for (Tile tile : row) {
                Size opening = grid.openingFor(tile, row);
                long width = opening.width() + 2L * (grid.spacing().width() + style.border());
                height =
                        opening.height() + 2L * (grid.spacing().height() + style.border()) + apron + style.shadowRoom();
                Job.current().limits().checkSize(x + width, y + height);
                cells.add(new Region((int) width, (int) height, (int) x, (int) y));
                x += width;
            }
            y += height;
        }
        return cells;
    }

    private Region openingIn(Region cell, int apron) {
        int across = grid.spacing().width() + style.border();
        int down = grid.spacing().height() + style.border();
        return new Region(
                cell.width() - 2 * across,
                cell.height() - 2 * down - apron - style.shadowRoom(),
                cell.x() + across,
                cell.y() + down);
    }

    /** Unless tiles are packed, a page that is not full is as large as a full one. */
    private Size pageSize(List<Region> cells, Region origin) {
        Region used = cells.stream().reduce(Region::union).orElseThrow();
        long across = grid.packed()
                ? used.width()
                : (long) grid.columns() * cells.get(0).width();
        long down = grid.packed()
                ? used.height()
                : (long) grid.rows() * cells.get(0).height();
        long width = origin.x() + across + style.shadowRoom();
        long height = origin.y() + down + grid.margin().height();
        Job.current().limits().checkSize(width, height);
        return new Size((int) width, (int) height);
    }

    /** Shrinks a few pictures at a time before the page is read, so that no more decoders than that are ever open. */
    private static Image shrunkFirst(Image page, List<Tile> tiles) {
        List<Pixels> shrunk = tiles.stream()
                .filter(Tile::shrunk)
                .map(tile -> tile.picture().pixels())
                .toList();
        return page.withPixels(Pixels.defer(page.shape(), () -> {
            Workers.forEach(shrunk.size(), i -> shrunk.get(i).raster());
            return page.pixels();
        }));
    }

    private Image keyedOut(Image page) {
        return transparent == null ? page : Coat.ofAlpha(page, new Level(0)).over(transparent, null, false);
    }
}
