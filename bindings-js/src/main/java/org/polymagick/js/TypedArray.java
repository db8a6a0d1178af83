package org.polymagick.js;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** JavaScript's typed arrays and the Java arrays that they stand for. Both are copied in bulk, through their bytes. */
enum TypedArray {
    UINT8("Uint8Array", byte[].class, Byte.BYTES),
    UINT16("Uint16Array", short[].class, Short.BYTES),
    UINT32("Uint32Array", int[].class, Integer.BYTES),
    FLOAT32("Float32Array", float[].class, Float.BYTES),
    FLOAT64("Float64Array", double[].class, Double.BYTES);

    private final String className;
    private final Class<?> javaType;
    private final int bytes;

    TypedArray(String className, Class<?> javaType, int bytes) {
        this.className = className;
        this.javaType = javaType;
        this.bytes = bytes;
    }

    String className() {
        return className;
    }

    static @Nullable TypedArray holding(Object array) {
        return Arrays.stream(values())
                .filter(kind -> kind.javaType.isInstance(array))
                .findFirst()
                .orElse(null);
    }

    /** The kind of a JavaScript array, or null for a plain one. Signed and clamped arrays count as unsigned. */
    static @Nullable TypedArray of(Value array) {
        if (!array.hasMember("BYTES_PER_ELEMENT")) {
            return null;
        }
        String name =
                array.getMetaObject().getMetaSimpleName().replace("Clamped", "").replace("Int", "Uint");
        return Arrays.stream(values())
                .filter(kind -> kind.className.equals(name))
                .findFirst()
                .orElse(null);
    }

    ByteBuffer bufferOf(Object array) {
        ByteBuffer buffer = ByteBuffer.allocate(Array.getLength(array) * bytes).order(ByteOrder.nativeOrder());
        switch (this) {
            case UINT8 -> buffer.put(0, (byte[]) array);
            case UINT16 -> buffer.asShortBuffer().put((short[]) array);
            case UINT32 -> buffer.asIntBuffer().put((int[]) array);
            case FLOAT32 -> buffer.asFloatBuffer().put((float[]) array);
            case FLOAT64 -> buffer.asDoubleBuffer().put((double[]) array);
        }
        return buffer;
    }

    /** A Java array of {@code count} elements from an {@code ArrayBuffer}. */
    Object copy(Value arrayBuffer, long offset, int count) {
        byte[] raw = new byte[count * bytes];
        arrayBuffer.readBuffer(offset, raw, 0, raw.length);
        ByteBuffer buffer = ByteBuffer.wrap(raw).order(ByteOrder.nativeOrder());
        Object array = Array.newInstance(javaType.getComponentType(), count);
        switch (this) {
            case UINT8 -> buffer.get((byte[]) array);
            case UINT16 -> buffer.asShortBuffer().get((short[]) array);
            case UINT32 -> buffer.asIntBuffer().get((int[]) array);
            case FLOAT32 -> buffer.asFloatBuffer().get((float[]) array);
            case FLOAT64 -> buffer.asDoubleBuffer().get((double[]) array);
        }
        return array;
    }
}
