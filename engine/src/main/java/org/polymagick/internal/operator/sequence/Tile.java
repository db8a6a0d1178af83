package org.polymagick.internal.operator.sequence;

import org.polymagick.internal.image.Image;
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
        Size size = geometry.hasSize() ? Resizing.beforeTurning(image, geometry::fit) : image.size();
        Image fitted = size.equals(image.size()) ? image : Resizing.filtered(image, size);
        boolean shrunk = size.width() < image.width() || size.height() < image.height();
        return new Tile(CommonLayout.inSrgb(Turn.upright(fitted)), shrunk, label);
    }
}
