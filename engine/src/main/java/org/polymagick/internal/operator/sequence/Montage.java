package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.relief.Moulding;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Filter;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.MontageMode;
import org.polymagick.value.Size;

/**
 * Lays the frames out as the tiles of a contact sheet, upright and in sRGB, on as many pages as they need. The {@code
 * montage} and {@code directory} attributes of a page tell where its tiles lie and which files they show.
 */
@Operator(example = "geometry: '160x120+4+4', tile: '4x', label: '%f', shadow: true")
public record Montage(
        @Param("size that each picture is fitted to, and the space on each side of it; by default 120x120+4+3>")
        @Nullable
        Geometry geometry,

        @Param("columns and rows on a page, such as 4x3, 4x or x3, and a margin at the left, top and bottom") @Nullable
        Geometry tile,

        @Param("defaults for the frame, shadow, geometry and gravity") @Nullable
        MontageMode mode,

        @Param("where a picture lies in its tile; by default the centre, or the top if the geometry has no size")
        @Nullable
        Gravity gravity,

        @Param("text under each picture, such as %f; by default its label attribute") @Nullable
        Template label,

        @Param("text at the top of each page") @Nullable Template title,

        @Param("thickness of each tile's frame, then its outer and inner bevel, such as 6x6+2+2") @Nullable
        Geometry frame,

        @Param("colour of the frames") @Nullable Color mattecolor,

        @Param(
                value = "thickness of a plain border around each picture that has no frame",
                aliases = "border",
                min = 0,
                max = 100_000)
        @Nullable
        Integer borderwidth,

        @Param("colour of borders, and of the ground inside frames") @Nullable
        Color bordercolor,

        @Param("whether tiles cast a shadow") @Nullable Boolean shadow,
        @Param("colour of the page") @Nullable Color background,

        @Param(value = "picture, or the name of one, that is repeated over the page", fromFile = true) @Nullable
        Image texture,

        @Param("how each picture is laid on its ground") @Nullable
        Compose compose,

        @Param("filter that pictures are resized through") @Nullable
        Filter filter,

        @Param("font of the labels and the title") @Nullable String font,

        @Param(value = "size of the labels; the title has twice that", min = 0, max = 10_000) @Nullable
        Double pointsize,

        @Param(value = "colour of the text", aliases = "pen") @Nullable
        Color fill,

        @Param("colour of its outline") @Nullable Color stroke,

        @Param("colour to make transparent on the finished page") @Nullable
        Color transparent,

        @Param("the filename attribute of the result") @Nullable
        String filename)
        implements Producer {

    private static final Geometry THUMBNAILS = Geometry.parse("120x120+4+3>");
    private static final Geometry TOUCHING = Geometry.parse("+0+0");
    private static final Geometry ORNATE = Geometry.parse("15x15+3+3");

    @Override
    public List<Image> produce(List<Image> given) {
        List<Image> frames = Patches.mergedIfOneFile(given);
        Geometry fit = Objects.requireNonNullElse(geometry, mode == MontageMode.CONCATENATE ? TOUCHING : THUMBNAILS);
        List<Tile> tiles = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            Image image = frames.get(i);
            String text = label == null ? image.property("label") : label.textFor(new ListedImage(frames, i));
            tiles.add(Tile.of(image.overridden(FilterCurve.FILTER, filter), fit, Objects.requireNonNullElse(text, "")));
        }
        boolean packed = mode == MontageMode.CONCATENATE || !fit.hasSize();
        Image settings = settings(frames, packed);
        TileStyle style = new TileStyle(
                settings,
                moulding(),
                Objects.requireNonNullElse(borderwidth, 0),
                Objects.requireNonNullElse(shadow, mode == MontageMode.FRAME));
        SheetGrid grid = SheetGrid.of(Objects.requireNonNullElse(tile, Geometry.EMPTY), fit, tiles, packed);
        String heading = title == null ? "" : title.textFor(new ListedImage(frames, 0));
        Sheet sheet = new Sheet(settings, grid, style, heading, texture, transparent);
        List<Image> pages = new ArrayList<>();
        for (int from = 0; from < tiles.size(); from += grid.capacity()) {
            pages.add(sheet.page(tiles.subList(from, Math.min(tiles.size(), from + grid.capacity())))
                    .with(Keys.SCENE, pages.size()));
        }
        return pages;
    }

    /** A stand-in for the pages, with the user's settings but none of the facts about any one picture. */
    private Image settings(List<Image> frames, boolean packed) {
        Image first = frames.get(0);
        Image image = Paint.canvas(new Size(1, 1), Color.WHITE)
                .withAttributes(first.attributes().settings())
                .with(
                        Keys.DEPTH,
                        frames.stream().mapToInt(each -> each.get(Keys.DEPTH)).reduce(8, Math::max))
                .with(Keys.FORMAT, first.get(Keys.FORMAT))
                .with(Keys.FILENAME, filename);
        if (first.get(Keys.BACKGROUND).equals(first.find(Keys.SOURCE_BACKGROUND))) {
            image = image.with(Keys.BACKGROUND, null);
        }
        if (!image.attributes().has(Keys.GRAVITY)) {
            image = image.with(Keys.GRAVITY, packed ? Gravity.NORTH_WEST : Gravity.CENTER);
        }
        return image.overridden(Keys.GRAVITY, gravity)
                .overridden(Keys.BACKGROUND, background)
                .overridden(Keys.BORDER_COLOR, bordercolor)
                .overridden(Keys.MATTE_COLOR, mattecolor)
                .overridden(Compositor.COMPOSE, compose)
                .overridden(Keys.FONT, font)
                .overridden(Keys.POINT_SIZE, pointsize)
                .overridden(Keys.FILL, fill)
                .overridden(Keys.STROKE, stroke);
    }

    private @Nullable Moulding moulding() {
        Geometry shape = frame == null && mode == MontageMode.FRAME ? ORNATE : frame;
        if (shape == null) {
            return null;
        } else if (borderwidth != null && borderwidth > 0) {
            throw new IllegalArgumentException("a tile has a frame or a border, not both");
        }
        int width = (int) shape.width(shape.height(0));
        int height = (int) shape.height(width);
        int outside = (int) shape.x(Math.max(0, Math.min(width, height) / 2 - 1));
        return new Moulding(new Size(width, height), outside, (int) shape.y(outside), 0);
    }
}
