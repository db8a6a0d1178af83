package org.polymagick.internal.image.tiff;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one directory, by tag.
 *
 * @param next where the following page's directory lies, or 0
 * @param cutOff whether the file ends before some of the fields do
 */
public record Directory(Map<Integer, Field> fields, long next, boolean cutOff) {
    public boolean has(int tag) {
        return fields.containsKey(tag);
    }

    public @Nullable Field find(int tag) {
        return fields.get(tag);
    }

    public int count(int tag) {
        Field field = find(tag);
        return field == null ? 0 : field.count();
    }

    /** A field's first value. */
    public int integer(int tag, int fallback) {
        return (int) Math.min(Integer.MAX_VALUE, integer(tag, 0, fallback));
    }

    public long integer(int tag, int index, long fallback) {
        Field field = find(tag);
        return field == null || index >= field.count() ? fallback : field.integer(index);
    }

    public double number(int tag, int index, double fallback) {
        Field field = find(tag);
        return field == null || index >= field.count() ? fallback : field.number(index);
    }
}
