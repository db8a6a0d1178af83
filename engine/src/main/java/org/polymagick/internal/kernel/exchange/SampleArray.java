package org.polymagick.internal.kernel.exchange;

import java.lang.reflect.Array;
import java.util.Collection;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Storage;

/** A user's array of samples, in any {@link Storage}. It is read during the call that it is given to, and never kept. */
public final class SampleArray {
    private static final double INT_RANGE = 0xFFFF_FFFFL;

    private final Object array;

    private SampleArray(Object array) {
        this.array = array;
    }

    /** An array of a primitive type, or a list of numbers from 0 to 1. */
    public static SampleArray from(Object given) {
        if (given instanceof Collection<?> items && items.stream().allMatch(Number.class::isInstance)) {
            return new SampleArray(items.stream()
                    .mapToDouble(item -> ((Number) item).doubleValue())
                    .toArray());
        } else if (given instanceof byte[]
                || given instanceof short[]
                || given instanceof int[]
                || given instanceof float[]
                || given instanceof double[]) {
            return new SampleArray(given);
        }
        throw new IllegalArgumentException(
                "expected a list of numbers from 0 to 1, or an array of bytes, shorts, ints, floats or doubles");
    }

    /** A new primitive array of that kind which holds the samples. */
    public static Object encode(float[] samples, Storage storage) {
        Object array =
                switch (storage) {
                    case BYTE -> new byte[samples.length];
                    case SHORT -> new short[samples.length];
                    case INT -> new int[samples.length];
                    case FLOAT -> samples;
                    case DOUBLE -> new double[samples.length];
                };
        for (int i = 0; i < samples.length; i++) {
            if (array instanceof byte[] bytes) {
                bytes[i] = (byte) Samples.toByte(Samples.clamp(samples[i]));
            } else if (array instanceof short[] shorts) {
                shorts[i] = (short) Samples.toShort(Samples.clamp(samples[i]));
            } else if (array instanceof int[] ints) {
                ints[i] = Samples.toShort(Samples.clamp(samples[i])) * 0x1_0001;
            } else if (array instanceof double[] doubles) {
                doubles[i] = samples[i];
            }
        }
        return array;
    }

    public int length() {
        return Array.getLength(array);
    }

    /** The narrowest type that holds the first {@code count} samples. */
    SampleType type(int count) {
        for (int i = 0; !(array instanceof byte[]) && i < count; i++) {
            if (Samples.toShort(Samples.clamp(get(i))) % 257 != 0) {
                return SampleType.SHORT;
            }
        }
        return SampleType.BYTE;
    }

    float get(int index) {
        if (array instanceof byte[] bytes) {
            return Samples.ofByte(bytes[index]);
        } else if (array instanceof short[] shorts) {
            return Samples.ofShort(shorts[index]);
        } else if (array instanceof int[] ints) {
            return (float) ((double) Integer.toUnsignedLong(ints[index]) / INT_RANGE);
        }
        float value = array instanceof float[] floats ? floats[index] : (float) ((double[]) array)[index];
        if (!Float.isFinite(value)) {
            throw new IllegalArgumentException("sample " + index + " is not a finite number");
        }
        return value;
    }
}
