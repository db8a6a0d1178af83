package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Collage.Piece;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.relief.DropShadow;
import org.polymagick.internal.kernel.relief.Moulding;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** What surrounds each picture of a montage: a frame or a border, and a shadow. */
final class TileStyle {
    /** It falls as far as it spreads, so it starts at the corner of what casts it. */
    private static final DropShadow SHADOW = new DropShadow(new Gaussian(0, 2), 0.8);

    private final Image settings;
    private final @Nullable Moulding moulding;
    private final int border;
    private final boolean shadow;

    /** All opaque things of one size cast the same shadow. */
    private final Map<Size, Image> boxShadows = new HashMap<>();

    TileStyle(Image settings, @Nullable Moulding moulding, int borderWidth, boolean shadow) {
        this.settings = settings;
        this.moulding = moulding;
        this.border = moulding == null
                ? borderWidth
                : Math.max(moulding.margins().width(), moulding.margins().height());
        this.shadow = shadow;
    }

    /** The pixels that are set aside on each side of a picture. */
    int border() {
        return border;
    }

    /** The pixels that are set aside for shadows, under each row and at the right of the page. */
    int shadowRoom() {
        return shadow ? SHADOW.border() : 0;
    }

    /** The pieces, lowest first, of a picture that lies in the opening and has {@code apron} rows of label under it. */
    List<Piece> dress(Image picture, Region opening, int apron) {
        Gravity gravity = settings.get(Keys.GRAVITY);
        int x = opening.x() + gravity.left(opening.width(), picture.width(), 0);
        int y = opening.y() + gravity.top(opening.height(), picture.height(), 0);
        List<Piece> pieces = new ArrayList<>();
        if (moulding != null) {
            pieces.add(frame(moulding, opening, apron));
        } else if (border > 0) {
            Size size = new Size(picture.width() + 2 * border, picture.height() + 2 * border);
            pieces.add(new Piece(mat(size), x - border, y - border, Compose.OVER));
        }
        pieces.add(new Piece(picture, x, y, settings.get(Compositor.COMPOSE)));
        if (shadow) {
            Piece lowest = pieces.get(0);
            pieces.add(0, new Piece(shadowOf(lowest.image()), lowest.x(), lowest.y(), Compose.OVER));
        }
        return pieces;
    }

    private Image mat(Size size) {
        return Collage.ground(settings, size, settings.get(Keys.BORDER_COLOR));
    }

    private Piece frame(Moulding profile, Region opening, int apron) {
        Color color = settings.get(Keys.MATTE_COLOR);
        Image layout = Layouts.ableToHold(mat(opening.size()), color);
        Size margins = profile.margins();
        Pixels pixels = new Moulding(margins, profile.outside(), profile.inside(), apron).around(layout, color);
        return new Piece(
                layout.withPixels(pixels), opening.x() - margins.width(), opening.y() - margins.height(), Compose.OVER);
    }

    private Image shadowOf(Image caster) {
        Image dark = caster.with(Keys.BACKGROUND, Color.BLACK);
        return dark.hasAlpha() ? SHADOW.of(dark) : boxShadows.computeIfAbsent(dark.size(), size -> SHADOW.of(dark));
    }
}
