package org.polymagick.batch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.storage.Storage;

/**
 * A journal's note that a file was done.
 *
 * @param output the item's output, by which the entry is found
 * @param recipe the digest of what was done to it
 */
record Entry(String output, String recipe, Stamp input, List<Stamp> outputs) {
    private static final int HEAD_FIELDS = 2;
    private static final int STAMP_FIELDS = 3;

    /** Whether doing the item again would change nothing. */
    boolean covers(Item item, String currentRecipe, Storage storage) {
        return recipe.equals(currentRecipe)
                && input.equals(item.input())
                && outputs.stream().allMatch(written -> written.stillHolds(storage));
    }

    List<String> fields() {
        List<String> fields = new ArrayList<>(List.of(output, recipe));
        add(input, fields);
        outputs.forEach(written -> add(written, fields));
        return fields;
    }

    private static void add(Stamp stamp, List<String> fields) {
        fields.addAll(List.of(stamp.address(), Long.toString(stamp.size()), Long.toString(stamp.modified())));
    }

    /** The entry that has those {@link #fields}, or null if they are damaged. */
    static @Nullable Entry of(List<String> fields) {
        if (fields.size() <= HEAD_FIELDS || (fields.size() - HEAD_FIELDS) % STAMP_FIELDS != 0) {
            return null;
        }
        List<Stamp> stamps = new ArrayList<>();
        try {
            for (int i = HEAD_FIELDS; i < fields.size(); i += STAMP_FIELDS) {
                stamps.add(
                        new Stamp(fields.get(i), Long.parseLong(fields.get(i + 1)), Long.parseLong(fields.get(i + 2))));
            }
        } catch (NumberFormatException e) {
            return null;
        }
        return new Entry(
                fields.get(0), fields.get(1).intern(), stamps.get(0), List.copyOf(stamps.subList(1, stamps.size())));
    }
}
