package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.compose.Wallpaper;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.value.Geometry;

/** A picture repeated over the size that was set: {@code tile:wood.png}. */
@Format(names = "TILE")
public final class Tile implements Derivation {
    @Override
    public List<Image> derive(List<Image> read, Attributes settings) {
        return Patches.merged(read).stream()
                .map(frame -> repeated(Turn.upright(frame), settings))
                .toList();
    }

    static Image repeated(Image tile, Attributes settings) {
        Geometry offset = settings.get(Keys.TILE_OFFSET);
        int x = (int) Math.round(offset.x(0) % tile.width());
        int y = (int) Math.round(offset.y(0) % tile.height());
        return Wallpaper.of(tile, CanvasSize.of(settings, tile.size()), -x, -y);
    }
}
