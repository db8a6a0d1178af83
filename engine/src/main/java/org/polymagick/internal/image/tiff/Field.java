package org.polymagick.internal.image.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The values of one entry in a directory.
 *
 * @param values their bytes from index 0, in the order that the buffer has
 */
public record Field(int type, ByteBuffer values) {
    public static final int BYTE = 1;
    public static final int ASCII = 2;
    public static final int SHORT = 3;
    public static final int LONG = 4;
    public static final int RATIONAL = 5;
    public static final int UNDEFINED = 7;

    public static final int DOUBLE = 12;
    public static final int LONG8 = 16;

    private static final int SIGNED_RATIONAL = 10;
    private static final int FLOAT = 11;

    /** By type (TIFF 6.0, section 2; BigTIFF). */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int FINEST_DENOMINATOR = 1_000_000;

    /** The bytes in a value of that type, or 0 if it is unknown. */
    public static int sizeOf(int type) {
        return type < SIZES.length ? SIZES[type] : 0;
    }

    public static Field of(int type, long... numbers) {
        ByteBuffer values = ByteBuffer.allocate(numbers.length * sizeOf(type));
        for (long number : numbers) {
            switch (sizeOf(type)) {
                case Short.BYTES -> values.putShort((short) number);
                case Integer.BYTES -> values.putInt((int) number);
                default -> values.putLong(number);
            }
        }
        return new Field(type, values.flip());
    }

    public static Field of(int type, byte[] bytes) {
        return new Field(type, ByteBuffer.wrap(bytes));
    }

    public static Field text(String text) {
        return of(ASCII, (text + '\0').getBytes(StandardCharsets.UTF_8));
    }

    /** Fractions for numbers that are not negative. */
    public static Field ratios(double... numbers) {
        ByteBuffer values = ByteBuffer.allocate(numbers.length * sizeOf(RATIONAL));
        for (double number : numbers) {
            int denominator = 1;
            while (denominator < FINEST_DENOMINATOR
                    && number * denominator != Math.rint(number * denominator)
                    && number * denominator * 10 < Integer.MAX_VALUE) {
                denominator *= 10;
            }
            values.putInt((int) Math.rint(number * denominator)).putInt(denominator);
        }
        return new Field(RATIONAL, values.flip());
    }

    int count() {
        return values.limit() / sizeOf(type);
    }

    /** A value as an integer that is not negative. */
    long integer(int index) {
        return switch (type == RATIONAL || type == SIGNED_RATIONAL || type == FLOAT || type == DOUBLE
                ? 0
                : sizeOf(type)) {
            case Byte.BYTES -> Byte.toUnsignedLong(values.get(index));
            case Short.BYTES -> values.getChar(2 * index);
            case Integer.BYTES -> Integer.toUnsignedLong(values.getInt(4 * index));
            // No file is that large, and sums of these must not overflow.
            case Long.BYTES -> Math.min(values.getLong(8 * index) & Long.MAX_VALUE, 1L << 48);
            default -> Math.max(0, (int) number(index));
        };
    }

    /** A value as a finite number. */
    double number(int index) {
        double number =
                switch (type) {
                    case RATIONAL ->
                        (double) Integer.toUnsignedLong(values.getInt(8 * index))
                                / Integer.toUnsignedLong(values.getInt(8 * index + 4));
                    case SIGNED_RATIONAL -> (double) values.getInt(8 * index) / values.getInt(8 * index + 4);
                    case FLOAT -> values.getFloat(4 * index);
                    case DOUBLE -> values.getDouble(8 * index);
                    default -> integer(index);
                };
        return Double.isFinite(number) ? number : 0;
    }

    /** The bytes as they are stored. */
    public byte[] bytes() {
        byte[] bytes = new byte[values.limit()];
        values.get(0, bytes);
        return bytes;
    }

    /** The bytes that the values have in a file of that order. */
    byte[] bytes(ByteOrder order) {
        byte[] bytes = bytes();
        int size = type == RATIONAL || type == SIGNED_RATIONAL ? Integer.BYTES : sizeOf(type);
        for (int i = 0; !order.equals(values.order()) && i < bytes.length; i++) {
            bytes[i] = values.get(i ^ (size - 1));
        }
        return bytes;
    }
}
