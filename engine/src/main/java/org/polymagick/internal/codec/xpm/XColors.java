package org.polymagick.internal.codec.xpm;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.value.Color;

/** The colours of a pixmap, such as {@code s background m white c light gray}. */
final class XColors {
    /** The kinds of display that a colour can be given for, the best first. {@code s} gives a name to the entry. */
    private static final List<String> DISPLAYS = List.of("c", "g", "g4", "m");

    /** The names that X11 gives to other colours than the web does. */
    private static final Map<String, String> X11 =
            Map.of("gray", "#BEBEBE", "grey", "#BEBEBE", "green", "#00FF00", "maroon", "#B03060", "purple", "#A020F0");

    private XColors() {}

    /** The colour as 0xAARRGGBB. One that cannot be read is black, with a warning. */
    static int parse(String entry) {
        Map<String, String> names = new HashMap<>();
        String key = "s";
        for (String word : entry.strip().toLowerCase(Locale.ROOT).split("\\s+", -1)) {
            if (DISPLAYS.contains(word) || word.equals("s")) {
                key = word;
            } else {
                names.merge(key, word, String::concat);
            }
        }
        String name = DISPLAYS.stream()
                .filter(names::containsKey)
                .findFirst()
                .map(names::get)
                .orElse("");
        try {
            long color = Rgba.of(Color.parse(X11.getOrDefault(name, name)));
            return (Rgba.byteOf(color, Rgba.ALPHA) << 24)
                    | (Rgba.byteOf(color, 0) << 16)
                    | (Rgba.byteOf(color, 1) << 8)
                    | Rgba.byteOf(color, 2);
        } catch (IllegalArgumentException e) {
            Fault.CORRUPT.warn("the XPM file has an unknown colour, '" + name + "', which is taken for black");
            return IndexedLayout.rgb(0, 0, 0);
        }
    }
}
