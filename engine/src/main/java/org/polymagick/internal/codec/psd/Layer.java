package org.polymagick.internal.codec.psd;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Region;

/**
 * A layer's record.
 *
 * @param lengths the stored bytes of each channel by its number, in the file's order
 * @param opacity from 0 to 255
 * @param divider 1 or 2 if it is the folder of a group, 3 if it is the group's lower end, else 0
 */
record Layer(
        Region place,
        Map<Integer, Long> lengths,
        String blend,
        int opacity,
        boolean hidden,
        @Nullable Mask mask,
        String name,
        int divider) {
    static final int ALPHA_CHANNEL = -1;
    static final int MASK_CHANNEL = -2;
    static final int HIDDEN = 2;
    static final int GROUP_END = 3;

    private static final int MOST_CHANNELS = 64;

    /** A mask that is turned off, or that only repeats a shape which is in the alpha. */
    private static final int IDLE_MASK = 2 | 8;

    /** The blocks whose length has 8 bytes in PSB. */
    private static final Set<String> LONG_BLOCKS = Set.of(
            "LMsk", "Lr16", "Lr32", "Layr", "Mt16", "Mt32", "Mtrn", "Alph", "FMsk", "lnk2", "FEid", "FXid", "PxSD");

    /** A mask's place on the canvas, and its value everywhere else. */
    record Mask(Region place, int outside) {}

    static Layer read(Cursor in, Header header) {
        Region place = in.rectangle();
        int channels = in.int16();
        Map<Integer, Long> lengths = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(channels, MOST_CHANNELS); i++) {
            lengths.put(in.int16(), in.unsigned(header.lengthBytes()));
        }
        if (!in.key().equals("8BIM")) {
            throw Fault.CORRUPT.error(
                    "the PSD file is " + (in.isOverrun() ? "truncated" : "damaged") + " in its list of layers");
        }
        String blend = in.key();
        int opacity = in.int8();
        in.skip(1);
        boolean hidden = (in.int8() & HIDDEN) != 0;
        in.skip(1);
        Cursor extra = in.section(Integer.BYTES);
        Mask mask = mask(extra.section(Integer.BYTES));
        extra.section(Integer.BYTES);
        int length = extra.int8();
        String name = Texts.decode(extra.bytes(length));
        extra.skip(-(length + 1) & 3);
        Map<String, Cursor> blocks = blocks(extra, header);
        Cursor unicode = blocks.get("luni");
        if (unicode != null) {
            name = new String(unicode.bytes(2 * unicode.unsigned(4)), StandardCharsets.UTF_16BE).replace("\0", "");
        }
        Cursor divider = blocks.get("lsct");
        return new Layer(place, lengths, blend, opacity, hidden, mask, name, divider == null ? 0 : divider.int32());
    }

    private static @Nullable Mask mask(Cursor in) {
        Mask mask = new Mask(in.rectangle(), in.int8());
        return (in.int8() & IDLE_MASK) != 0 || in.isOverrun() ? null : mask;
    }

    /** The blocks of additional information that follow, by their keys. Writers differ in how they pad them. */
    static Map<String, Cursor> blocks(Cursor in, Header header) {
        Map<String, Cursor> blocks = new HashMap<>();
        while (in.remaining() > 0) {
            if (in.int8() == 0) {
                continue;
            } else if (!Set.of("BIM", "B64").contains(new String(in.bytes(3), StandardCharsets.ISO_8859_1))) {
                break;
            }
            String key = in.key();
            blocks.put(key, in.section(LONG_BLOCKS.contains(key) ? header.lengthBytes() : Integer.BYTES));
        }
        return blocks;
    }
}
