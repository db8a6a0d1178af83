package org.polymagick.web.internal.exchange;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.job.Overflow;
import org.polymagick.value.MagickException;

/** Takes hold of a request's body: in the heap or, past the memory limit, in a temporary file with no name. */
public record BodyReader(long mostBytes) {
    /** Room for a few of the largest photos that phones take. */
    public static final String USUAL_SIZE = "64MB";

    private static final int BLOCK = 1 << 16;

    /** A request that is answered before its script runs. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        private final int status;

        public Refusal(int status, String reason) {
            super(reason);
            this.status = status;
        }

        public Reply reply() {
            return Reply.text(status, String.valueOf(getMessage()));
        }
    }

    /** Reads that many bytes or, for a negative length, all there are. */
    public ByteBuffer read(InputStream in, long length) throws Refusal {
        if (length == 0) {
            return ByteBuffer.allocate(0);
        }
        checkSize(length);
        Overflow all = new Overflow();
        byte[] block = new byte[BLOCK];
        try {
            while (all.size() != length) {
                int count = in.read(block, 0, length < 0 ? BLOCK : (int) Math.min(BLOCK, length - all.size()));
                if (count < 0 && length < 0) {
                    break;
                } else if (count < 0) {
                    throw new EOFException("it has " + all.size() + " of " + length + " bytes");
                }
                checkSize(all.size() + count);
                all.write(block, 0, count);
            }
            return all.finish();
        } catch (IOException e) {
            throw e.getCause() instanceof TimeoutException
                    ? new Refusal(408, "The request's body did not arrive within the time limit.")
                    : new Refusal(400, "The request's body is cut off: " + Causes.of(e));
        } catch (MagickException e) {
            throw new Refusal(503, "The server has no room for the request's body.");
        }
    }

    /** Refuses a body of that size. */
    public void checkSize(long size) throws Refusal {
        if (size > mostBytes) {
            throw new Refusal(413, "The request's body is past the limit of " + mostBytes + " bytes.");
        }
    }
}
