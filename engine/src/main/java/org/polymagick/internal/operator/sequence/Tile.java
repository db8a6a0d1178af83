package org.polymagick.internal.operator.sequence;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/**
 * One picture of a montage, as it is shown.
 *
 * @param shrunk whether it is smaller than its source, and so worth storing in its place
 */
record Tile(Image picture, boolean shrunk, String label) {
    static Tile of(Image image, Geometry geometry, String label) {
        boolean sideways = image.get(Keys.ORIENTATION).swapsAxes();
        Size size =
                geometry.hasSize() ? swapped(geometry.fit(swapped(image.size(), sideways)), sideways) : image.size();
        Image fitted = size.equals(image.size()) ? image : Resizing.filtered(image, size);
        boolean shrunk = size.width() < image.width() || size.height() < image.height();
        return new Tile(CommonLayout.inSrgb(Turn.upright(fitted)), shrunk, label);
    }

    private static Size swapped(Size size, boolean swap) {
        return swap ? new Size(size.height(), size.width()) : size;
    }
}
