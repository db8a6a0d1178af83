package org.polymagick.internal.codec.fax;

import java.io.ByteArrayOutputStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Colorspace;

/** Codes rows of bits, in which 1 is black, as one-dimensional Group 3 or as Group 4. */
public final class FaxEncoder {
    private static final int END_OF_LINE = 1 << 4 | Code.END_OF_LINE_BITS;

    /** That many end-of-line codes end a page of Group 3, and of Group 4. */
    private static final int RETURN_TO_CONTROL = 6;

    private static final int END_OF_BLOCK = 2;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final boolean group4;
    private final int width;
    private Changes above;
    private Changes current;
    private int pending;
    private int pendingBits;

    public FaxEncoder(boolean group4, int width) {
        this.group4 = group4;
        this.width = width;
        this.above = new Changes(width);
        this.current = new Changes(width);
    }

    /** The image in grey, as it looks on paper. What is darker than half is then to be black. */
    public static Image onPaper(Image image) {
        return Layouts.inSpace(Layouts.flattened(image), Colorspace.GRAY);
    }

    /** Adds the row that starts at that index. */
    public void write(byte[] bits, int from) {
        current.set(bits, from);
        if (group4) {
            writeModes();
        } else {
            put(END_OF_LINE);
            for (int i = 0; i <= current.count(); i++) {
                writeRun(i, i == 0 ? 0 : current.column(i - 1));
            }
        }
        Changes spare = above;
        above = current;
        current = spare;
    }

    /** The coded rows. Group 3 has the codes that end a page only if {@code bare}, since TIFF forbids them. */
    public byte[] finish(boolean bare) {
        int lineCodes = group4 ? END_OF_BLOCK : bare ? RETURN_TO_CONTROL : 0;
        for (int i = 0; i < lineCodes; i++) {
            put(END_OF_LINE);
        }
        put(-pendingBits & 7);
        return out.toByteArray();
    }

    /** The flow chart of T.4, figure 7. */
    private void writeModes() {
        int done = 0;
        for (int a0 = -1; a0 < width; ) {
            int a1 = current.column(done);
            int b1 = above.after(a0, done);
            int shift = a1 - above.column(b1);
            if (above.column(b1 + 1) < a1) {
                put(Code.MODES.code(Code.PASS));
                a0 = above.column(b1 + 1);
            } else if (Math.abs(shift) <= Code.FARTHEST_VERTICAL) {
                put(Code.MODES.code(shift + Code.FARTHEST_VERTICAL));
                a0 = a1;
                done++;
            } else {
                put(Code.MODES.code(Code.HORIZONTAL));
                writeRun(done++, Math.max(a0, 0));
                a0 = current.column(done);
                writeRun(done++, a1);
            }
        }
    }

    /** Writes the run from that column to the change of that index. */
    private void writeRun(int change, int start) {
        Code code = Code.ofRun(change);
        int length = current.column(change) - start;
        while (length >= Code.MAKE_UP) {
            int multiple = Math.min(length, Code.LONGEST_MAKE_UP) / Code.MAKE_UP;
            put(code.code(Code.MAKE_UP - 1 + multiple));
            length -= multiple * Code.MAKE_UP;
        }
        put(code.code(length));
    }

    private void put(int code) {
        pending = pending << (code & 15) | code >> 4;
        for (pendingBits += code & 15; pendingBits >= Byte.SIZE; pendingBits -= Byte.SIZE) {
            out.write(pending >> (pendingBits - Byte.SIZE));
        }
    }
}
