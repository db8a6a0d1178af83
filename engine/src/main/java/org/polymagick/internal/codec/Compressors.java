package org.polymagick.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.polymagick.internal.job.OptionalLibrary;

/** The streams that Commons Compress provides, for classes that must also work without it. */
public final class Compressors {
    private Compressors() {}

    /** Expands one stream, or with {@code concatenated} also those that follow it. */
    public static InputStream fromBzip2(InputStream in, boolean concatenated) throws IOException {
        requireBzip2();
        return Streams.fromBzip2(in, concatenated);
    }

    public static OutputStream toBzip2(OutputStream out) throws IOException {
        requireBzip2();
        return Streams.toBzip2(out);
    }

    /** Expands what {@code compress} makes. */
    public static InputStream fromZ(InputStream in) throws IOException {
        OptionalLibrary.COMMONS_COMPRESS.require("reading a .Z file");
        return Streams.fromZ(in);
    }

    /** Throws now what opening a stream would throw later. */
    public static void requireBzip2() {
        OptionalLibrary.COMMONS_COMPRESS.require("bzip2");
    }

    /** A class apart, because verifying it loads the library. */
    private static final class Streams {
        /** The header sizes the tables. This holds those for 16 bits, the most that compress ever used. */
        private static final int Z_TABLE_KIB = 512;

        static InputStream fromBzip2(InputStream in, boolean concatenated) throws IOException {
            return new BZip2CompressorInputStream(in, concatenated);
        }

        static OutputStream toBzip2(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }

        static InputStream fromZ(InputStream in) throws IOException {
            return new ZCompressorInputStream(in, Z_TABLE_KIB);
        }
    }
}
