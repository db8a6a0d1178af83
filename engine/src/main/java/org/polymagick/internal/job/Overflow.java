package org.polymagick.internal.job;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Gathers bytes in the heap while the memory limit has room for them, and else in a temporary file. */
public final class Overflow extends OutputStream {
    /** The buffer doubles as it grows and is then copied, so only a small part of the limit may be gathered there. */
    private static final int SHARE = 8;

    private final long most = Job.current().limits().of(Limit.MEMORY) / SHARE;
    private ByteArrayOutputStream held = new ByteArrayOutputStream();
    private @Nullable Scratch spilled;

    public long size() {
        return spilled == null ? held.size() : spilled.length();
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        if (size() + count >= Integer.MAX_VALUE - Byte.SIZE) {
            throw Fault.LIMIT.error("the data are past the limit of 2 GiB for one file, which cannot be raised");
        } else if (spilled == null && (long) held.size() + count <= most) {
            held.write(bytes, from, count);
        } else {
            spill().append(bytes, from, count);
        }
    }

    private Scratch spill() {
        Scratch file = spilled;
        if (file == null) {
            file = Scratch.create();
            file.append(held.toByteArray(), 0, held.size());
            held = new ByteArrayOutputStream();
            spilled = file;
        }
        return file;
    }

    /** All that was written. Nothing may be written after this. */
    public ByteBuffer finish() {
        if (spilled == null) {
            byte[] all = held.toByteArray();
            if (all.length == 0 || HeapShare.claim(all, all.length)) {
                return ByteBuffer.wrap(all);
            }
        }
        return spill().mapped();
    }
}
