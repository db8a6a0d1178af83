package org.polymagick.internal.codec.ps;

import java.io.IOException;
import java.io.OutputStream;

/** Spells each four bytes as five letters, in lines. */
final class Ascii85OutputStream extends OutputStream {
    private static final int LINE = 75;

    private final OutputStream out;

    /** It starts with a space, so that no line starts with the {@code %} of a comment, and has room for its end. */
    private final byte[] line = new byte[1 + LINE + 3];

    private int length = 1;
    private long group;
    private int held;

    Ascii85OutputStream(OutputStream out) {
        this.out = out;
        line[0] = ' ';
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            write(bytes[from + i]);
        }
    }

    @Override
    public void write(int value) throws IOException {
        group |= (value & 0xFFL) << (24 - 8 * held);
        if (++held == 4) {
            spell();
            if (length > LINE) {
                endLine();
            }
        }
    }

    /** Ends the data, and leaves the stream below open. */
    void finish() throws IOException {
        if (held > 0) {
            spell();
        }
        line[length++] = '~';
        line[length++] = '>';
        endLine();
    }

    private void spell() {
        for (int i = 4; i >= 0; i--, group /= 85) {
            line[length + i] = (byte) ('!' + group % 85);
        }
        length += held + 1;
        held = 0;
    }

    private void endLine() throws IOException {
        line[length++] = '\n';
        out.write(line, 0, length);
        length = 1;
    }
}
