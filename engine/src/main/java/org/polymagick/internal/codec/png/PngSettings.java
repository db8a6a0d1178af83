package org.polymagick.internal.codec.png;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;

/** The attributes that govern how a PNG is written. */
public final class PngSettings {
    /** The level of zlib for a PNG, from 0 to 9, in place of the one that quality gives. */
    @Attribute("png:compression-level")
    public static final Key<Integer> LEVEL = upTo(9);

    /** The filter of a PNG's lines: 0 none, 1 sub, 2 up, 3 average, 4 Paeth, or 5 the best for each. */
    @Attribute("png:compression-filter")
    public static final Key<Integer> FILTER = upTo(5);

    /** The strategy of zlib for a PNG: 0 default, 1 filtered, or 2 Huffman codes only. */
    @Attribute("png:compression-strategy")
    public static final Key<Integer> STRATEGY = upTo(2);

    /** A PNG's colour type: 0 grey, 2 RGB, 3 palette, 4 grey with alpha, or 6 RGBA. The picture is converted to fit. */
    @Attribute("png:color-type")
    public static final Key<Integer> COLOR_TYPE =
            Key.<Integer>setting(null).only(code -> Set.of(0, 2, 3, 4, 6).contains(code), "0, 2, 3, 4 or 6");

    /** The bits in each of a PNG's samples or indexes: 1, 2, 4, 8 or 16. */
    @Attribute("png:bit-depth")
    public static final Key<Integer> BIT_DEPTH =
            Key.<Integer>setting(null).only(bits -> Set.of(1, 2, 4, 8, 16).contains(bits), "1, 2, 4, 8 or 16");

    /** A PNG's layout as png8, png24, png32, png48 or png64, which are also prefixes of a name. */
    @Attribute("png:format")
    public static final Key<String> FORMAT = Key.<String>setting(null)
            .only(name -> name.matches("(?i)png(8|24|32|48|64)"), "png8, png24, png32, png48 or png64");

    /** Chunks to leave out of a PNG, such as bKGD,tEXt, or all. Those that decide how it looks, iCCP, eXIf and tRNS, stay. */
    @Attribute({"png:exclude-chunk", "png:exclude-chunks"})
    public static final Key<String> EXCLUDED = Key.<String>setting("none")
            .only(
                    names -> names.matches("(?i)(all|[a-z]{4})([, ]+(all|[a-z]{4})){0,63}"),
                    "a list of chunks such as bKGD,tEXt");

    private static final Set<String> NEEDED =
            Set.of("IHDR", "PLTE", "IDAT", "IEND", "tRNS", "iCCP", "eXIf", "acTL", "fcTL", "fdAT");

    private PngSettings() {}

    private static Key<Integer> upTo(int most) {
        return Key.<Integer>setting(null).only(value -> value >= 0 && value <= most, "0 to " + most);
    }

    /** Whether the chunk of that name may be written for the image. */
    static boolean allows(Image image, String chunk) {
        if (NEEDED.contains(chunk)) {
            return true;
        }
        List<String> excluded =
                List.of(image.get(EXCLUDED).toLowerCase(Locale.ROOT).split("[, ]+", -1));
        return !excluded.contains("all") && !excluded.contains(chunk.toLowerCase(Locale.ROOT));
    }
}
