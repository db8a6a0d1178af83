package org.polymagick.internal.call;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Samples;

/**
 * A caller's rows by columns of numbers, or of red, green and blue, in any mix of lists and arrays. It reads them with
 * errors that say where, counting from 1, and builds others of the same kind.
 */
final class Matrix {
    private static final int RGB = 3;

    /** About what a boxed number and the reference to it take. */
    private static final int BOXED_BYTES = 32;

    private final String title;
    private final List<?> rows;
    private final Object given;
    private final Object firstRow;
    private final @Nullable Object firstCell;
    private final int width;

    /** {@code title} names it in errors: "the colormap". */
    Matrix(String title, @Nullable Object matrix) {
        this.title = title;
        if (matrix == null || !isSequence(matrix) || items(matrix).isEmpty()) {
            throw new IllegalArgumentException(title + " must be a list or an array of at least one row");
        }
        given = matrix;
        rows = items(matrix);
        width = cells(0).size();
        if (width == 0) {
            throw new IllegalArgumentException("row 1 of " + title + " is empty");
        }
        firstRow = rows.get(0);
        firstCell = cells(0).get(0);
    }

    int width() {
        return width;
    }

    int height() {
        return rows.size();
    }

    /** 3 if the cells hold red, green and blue, else 1. */
    int channels() {
        return isSequence(firstCell) ? RGB : 1;
    }

    /** Puts a row's samples, which must lie from 0 to 1, into an array for each channel. */
    void samples(int y, float[][] row) {
        List<?> cells = row(y);
        for (int x = 0; x < width; x++) {
            Object cell = cells.get(x);
            if (row.length == 1) {
                row[0][x] = sample(cell, y, x);
                continue;
            }
            List<?> color = isSequence(cell) ? items(cell) : List.of();
            if (color.size() != RGB) {
                throw wrong(y, x, cell, "red, green and blue");
            }
            for (int c = 0; c < RGB; c++) {
                row[c][x] = sample(color.get(c), y, x);
            }
        }
    }

    private float sample(@Nullable Object cell, int y, int x) {
        double value = cell instanceof Number number ? number.doubleValue() : Double.NaN;
        // A caller's own arithmetic, such as 0.1 * 3 / 0.3, may overshoot by less than can be stored.
        double level = Math.rint(value * 0xFFFF);
        if (level >= 0 && level <= 0xFFFF) {
            return Samples.ofShort((int) level);
        }
        throw wrong(y, x, cell, "a number from 0 to 1");
    }

    /** A row's indexes, which must lie from 1 to {@code colors}, less one. */
    int[] indexes(int y, int colors) {
        List<?> cells = row(y);
        int[] indexes = new int[width];
        for (int x = 0; x < width; x++) {
            double value = cells.get(x) instanceof Number number ? number.doubleValue() : Double.NaN;
            if (value != Math.rint(value) || value < 1 || value > colors) {
                throw wrong(y, x, cells.get(x), "an index into the colormap, from 1 to " + colors);
            }
            indexes[x] = (int) value - 1;
        }
        return indexes;
    }

    private List<?> row(int y) {
        List<?> cells = cells(y);
        if (cells.size() != width) {
            throw new IllegalArgumentException(title + " is ragged: row " + (y + 1) + " has a length of " + cells.size()
                    + ", and row 1 of " + width);
        }
        return cells;
    }

    private List<?> cells(int y) {
        Object row = rows.get(y);
        if (!isSequence(row)) {
            throw new IllegalArgumentException(
                    "row " + (y + 1) + " of " + title + " is " + described(row) + ", not a list or an array");
        }
        return items(row);
    }

    private IllegalArgumentException wrong(int y, int x, @Nullable Object cell, String expected) {
        return new IllegalArgumentException("row " + (y + 1) + ", column " + (x + 1) + " of " + title + " holds "
                + described(cell) + ", not " + expected);
    }

    private static String described(@Nullable Object value) {
        if (value != null && isSequence(value)) {
            return "a list of " + items(value).size();
        }
        return value instanceof CharSequence ? "'" + value + "'" : String.valueOf(value);
    }

    /** Refuses a result of that size, in this kind, that the memory would not hold. */
    void checkRoom(long cells) {
        boolean flat = firstRow.getClass().isArray() && channels() == 1;
        Job.current()
                .limits()
                .checkMemory(cells * (flat ? Double.BYTES : BOXED_BYTES * channels()), "the resulting matrix");
    }

    /** A row of this kind from an array of samples for each channel. */
    Object rowLike(float[][] row, int length) {
        if (firstCell == null || channels() == 1) {
            return numbers(firstRow, length, x -> exact(row[0][x]), false);
        }
        List<Object> cells = new ArrayList<>(length);
        for (int x = 0; x < length; x++) {
            int column = x;
            cells.add(numbers(firstCell, RGB, c -> exact(row[c][column]), false));
        }
        return container(firstRow, cells);
    }

    /** A row of this kind from whole numbers. */
    Object rowLike(int[] indexes) {
        return numbers(firstRow, indexes.length, x -> indexes[x], true);
    }

    /** A matrix of this kind from such rows. */
    Object like(List<Object> newRows) {
        return container(given, newRows);
    }

    /** Dividing in double makes 51/255 come back as the 0.2 that went in. */
    private static double exact(float sample) {
        return Samples.toShort(Samples.clamp(sample)) / (double) 0xFFFF;
    }

    private static Object numbers(Object model, int length, IntToDoubleFunction number, boolean whole) {
        if (model instanceof float[]) {
            float[] floats = new float[length];
            for (int i = 0; i < length; i++) {
                floats[i] = (float) number.applyAsDouble(i);
            }
            return floats;
        }
        DoubleStream values = IntStream.range(0, length).mapToDouble(number);
        if (model instanceof List || model instanceof Object[]) {
            return values.mapToObj(value -> whole ? (Object) (int) value : (Object) value)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return whole && !(model instanceof double[])
                ? values.mapToInt(value -> (int) value).toArray()
                : values.toArray();
    }

    private static Object container(Object model, List<Object> items) {
        return model instanceof List
                ? items
                : items.toArray((Object[]) Array.newInstance(items.get(0).getClass(), 0));
    }

    static boolean isSequence(@Nullable Object value) {
        return value instanceof List || (value != null && value.getClass().isArray());
    }

    /** A view with quick access by index. Bytes and shorts are unsigned, as JavaScript's typed arrays arrive in them. */
    private static List<?> items(Object sequence) {
        if (sequence instanceof List<?> list) {
            return list instanceof RandomAccess ? list : new ArrayList<>(list);
        } else if (sequence instanceof Object[] objects) {
            return Arrays.asList(objects);
        }
        return new AbstractList<Object>() {
            @Override
            public Object get(int i) {
                if (sequence instanceof double[] doubles) {
                    return doubles[i];
                } else if (sequence instanceof float[] floats) {
                    return floats[i];
                } else if (sequence instanceof byte[] bytes) {
                    return Byte.toUnsignedInt(bytes[i]);
                }
                return sequence instanceof short[] shorts ? Short.toUnsignedInt(shorts[i]) : Array.get(sequence, i);
            }

            @Override
            public int size() {
                return Array.getLength(sequence);
            }
        };
    }
}
