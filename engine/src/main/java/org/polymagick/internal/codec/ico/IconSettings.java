package org.polymagick.internal.codec.ico;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;
import org.polymagick.value.Geometry;

/** The attributes of icons and cursors. */
public final class IconSettings {
    /** The sizes of the squares that an icon file gets from one picture, as 256,48,32,16; true gives the usual ten. */
    @Attribute("icon:auto-resize")
    public static final Key<String> AUTO_RESIZE = Key.<String>setting(null)
            .only(text -> sizes(text) != null, "a list of sizes from 1 to 256, such as 256,48,32,16");

    /** The pixel that a cursor points with, as +3+5. */
    @Attribute("icon:hotspot")
    public static final Key<Geometry> HOTSPOT = Key.<Geometry>fact(null)
            .only(place -> !place.hasSize() && place.x(0) >= 0 && place.y(0) >= 0, "a place such as +3+5");

    static final int LARGEST = 256;

    private IconSettings() {}

    /** The sizes that the text asks for, or null if it is no such list. */
    static @Nullable List<Integer> sizes(String text) {
        if (text.isBlank() || text.equalsIgnoreCase("true")) {
            return List.of(LARGEST, 192, 128, 96, 64, 48, 40, 32, 24, 16);
        }
        List<Integer> sizes = Stream.of(text.strip().split("[,\\s]+", -1))
                .map(size -> size.matches("\\d{1,3}") ? Integer.parseInt(size) : 0)
                .toList();
        return sizes.stream().allMatch(size -> size >= 1 && size <= LARGEST) ? sizes : null;
    }
}
