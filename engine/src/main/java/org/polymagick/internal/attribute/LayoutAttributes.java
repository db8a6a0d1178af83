package org.polymagick.internal.attribute;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.crop.Content;
import org.polymagick.internal.kernel.text.TextKeys;
import org.polymagick.value.Density;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;

/** An image's size and its place on the canvas. */
public final class LayoutAttributes {
    private LayoutAttributes() {}

    /** The width in pixels. */
    @Attribute({"columns", "width"})
    public static int columns(Image image) {
        return image.width();
    }

    /** The height in pixels. */
    @Attribute({"rows", "height"})
    public static int rows(Image image) {
        return image.height();
    }

    /** The size of the canvas and the image's offset on it; 0x0+0+0 resets both. */
    @Attribute("page")
    public static Region page(Image image) {
        return image.page();
    }

    @Attribute("page")
    public static Image page(Image image, Geometry page) {
        Region paper = image.find(Keys.PAPER);
        return image.with(Keys.PAGE, changed(image.get(Keys.PAGE), page, image))
                .with(Keys.PAPER, changed(paper != null ? paper : new Region(0, 0, 0, 0), page, image));
    }

    private static Region changed(Region old, Geometry page, Image image) {
        Region given = page.region(image.size(), Gravity.NORTH_WEST);
        Region placed = page.hasOffset() ? given : given.at(old.x(), old.y());
        if (!page.hasSize()) {
            return old.at(placed.x(), placed.y());
        }
        return page.width(0) == 0 && page.height(0) == 0 ? new Region(0, 0, given.x(), given.y()) : placed;
    }

    /** The image's offset from the left of the canvas. */
    @Attribute("page.x")
    public static int pageX(Image image) {
        return image.page().x();
    }

    @Attribute("page.x")
    public static Image pageX(Image image, int x) {
        return page(image, Geometry.EMPTY.with(null, null, x, pageY(image)));
    }

    /** The image's offset from the top of the canvas. */
    @Attribute("page.y")
    public static int pageY(Image image) {
        return image.page().y();
    }

    @Attribute("page.y")
    public static Image pageY(Image image, int y) {
        return page(image, Geometry.EMPTY.with(null, null, pageX(image), y));
    }

    /** The width of the canvas. */
    @Attribute("page.width")
    public static int pageWidth(Image image) {
        return image.page().width();
    }

    /** The height of the canvas. */
    @Attribute("page.height")
    public static int pageHeight(Image image) {
        return image.page().height();
    }

    /** Pixels in each unit of length across; 72 if the file does not say. */
    @Attribute({"x-resolution", "resolution.x"})
    public static double resolutionAcross(Image image) {
        return image.density().x();
    }

    /** Pixels in each unit of length down; 72 if the file does not say. */
    @Attribute({"y-resolution", "resolution.y"})
    public static double resolutionDown(Image image) {
        return image.density().y();
    }

    /** Setting it also says how large a point of text is. */
    @Attribute("density")
    public static Image density(Image image, Density density) {
        return image.with(Keys.DENSITY, density).with(TextKeys.DENSITY, density);
    }

    /** The frame's place in its list, from 0. */
    @Attribute("position")
    public static int position(ListedImage frame) {
        return frame.index();
    }

    /** The number of frames in the list. */
    @Attribute("scenes")
    public static int scenes(ListedImage frame) {
        return frame.frames().size();
    }

    /** The number of pixels. */
    @Attribute("area")
    public static long area(Image image) {
        return image.area();
    }

    /** The rectangle that Trim would keep. */
    @Attribute("bounding-box")
    public static Region boundingBox(Image image) {
        return Content.bounds(image, Fuzz.of(image, null));
    }
}
