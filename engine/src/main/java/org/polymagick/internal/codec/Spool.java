package org.polymagick.internal.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.job.Job;

/** Holds compressed rows back until the header that counts them can be written. It keeps within the memory limit. */
public final class Spool extends OutputStream {
    private final List<byte[]> pieces = new ArrayList<>();
    private long size;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        Job.current().limits().checkMemory(size + count, "the compressed image");
        pieces.add(Arrays.copyOfRange(bytes, from, from + count));
        size += count;
    }

    public long size() {
        return size;
    }

    /** The bytes that each call wrote, in order. */
    public IntStream sizes() {
        return pieces.stream().mapToInt(piece -> piece.length);
    }

    public void writeTo(OutputStream out) throws IOException {
        for (byte[] piece : pieces) {
            out.write(piece);
        }
    }
}
