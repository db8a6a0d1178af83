package org.polymagick.internal.codec.canvas;

import java.util.stream.IntStream;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** The attributes that shape gradients. Positions are those of pixels, from 0. */
public final class GradientSettings {
    /** The degrees clockwise from north that a gradient runs towards, or that a radial one's ellipse is turned by. */
    @Attribute("gradient:angle")
    public static final Key<Double> ANGLE = Key.setting(null);

    /** The side or corner that a gradient runs towards, unless it has an angle. */
    @Attribute("gradient:direction")
    public static final Key<Gravity> DIRECTION =
            Key.<Gravity>setting(null).only(side -> side != Gravity.CENTER, "a side or a corner");

    /** Where a gradient starts and ends, as x1,y1,x2,y2, unless it has an angle or a direction. */
    @Attribute("gradient:vector")
    public static final Key<Numbers> VECTOR = Key.<Numbers>setting(null).only(given -> are(given, 4), "x1,y1,x2,y2");

    /** The centre of a radial gradient, as x,y. */
    @Attribute("gradient:center")
    public static final Key<Numbers> CENTER = Key.<Numbers>setting(null).only(given -> are(given, 2), "x,y");

    /** The radii of a radial gradient, as x,y. */
    @Attribute("gradient:radii")
    public static final Key<Numbers> RADII = Key.<Numbers>setting(null)
            .only(
                    given -> (are(given, 1) || are(given, 2)) && given.get(0, 1) > 0 && given.get(1, 1) > 0,
                    "one or two radii above 0");

    /** How far a radial gradient reaches, unless it has radii. */
    @Attribute("gradient:extent")
    public static final Key<GradientExtent> EXTENT = Key.setting(GradientExtent.MAXIMUM);

    /** The part of a gradient that is painted; the rest has its first colour. */
    @Attribute("gradient:bounding-box")
    public static final Key<Geometry> BOUNDING_BOX = Key.setting(null);

    private GradientSettings() {}

    private static boolean are(Numbers given, int count) {
        return IntStream.range(0, count).allMatch(given::has) && !given.has(count) && !given.hasPercent();
    }

    /** The field inside the bounding box, and 0 outside it. */
    static ColorRamp.Field bounded(ColorRamp.Field field, Size size, Attributes settings) {
        Geometry given = settings.find(BOUNDING_BOX);
        if (given == null) {
            return field;
        }
        Region box = given.region(size, Gravity.NORTH_WEST).intersect(new Region(size.width(), size.height(), 0, 0));
        return (x, y) -> x >= box.x() && y >= box.y() && x - box.x() < box.width() && y - box.y() < box.height()
                ? field.at(x, y)
                : 0;
    }
}
