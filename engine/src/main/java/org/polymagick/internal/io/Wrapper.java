package org.polymagick.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Compressors;

/** Compression around a whole file. It is told by content on reading and by extension on writing. */
enum Wrapper {
    GZIP(".gz", 0x1F8B),
    BZIP2(".bz2", 0x425A),
    COMPRESS(".Z", 0x1F9D);

    private final String extension;
    private final int magic;

    Wrapper(String extension, int magic) {
        this.extension = extension;
        this.magic = magic;
    }

    InputStream unwrap(InputStream in) throws IOException {
        return switch (this) {
            case GZIP -> new GZIPInputStream(in);
            case BZIP2 -> Compressors.fromBzip2(in, true);
            case COMPRESS -> Compressors.fromZ(in);
        };
    }

    OutputStream wrap(OutputStream out) throws IOException {
        return switch (this) {
            case GZIP -> new GZIPOutputStream(out);
            case BZIP2 -> Compressors.toBzip2(out);
            case COMPRESS -> new CompressOutputStream(out);
        };
    }

    static @Nullable Wrapper of(ByteBuffer data) {
        for (Wrapper wrapper : values()) {
            if (data.limit() > 2 && data.getShort(0) == wrapper.magic) {
                return wrapper;
            }
        }
        return null;
    }

    static @Nullable Wrapper of(String name) {
        for (Wrapper wrapper : values()) {
            int length = wrapper.extension.length();
            if (name.regionMatches(true, name.length() - length, wrapper.extension, 0, length)) {
                return wrapper;
            }
        }
        return null;
    }

    /** The name without a wrapper's extension. */
    static String strip(String name) {
        Wrapper wrapper = of(name);
        return wrapper == null ? name : name.substring(0, name.length() - wrapper.extension.length());
    }
}
