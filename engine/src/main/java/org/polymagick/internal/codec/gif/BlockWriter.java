package org.polymagick.internal.codec.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.value.Dispose;
import org.polymagick.value.Size;

/** Writes the blocks of a file that has that global table. */
final class BlockWriter {
    /** In the screen's flags: colours were chosen from 8 bits for each primary. */
    private static final int FULL_RESOLUTION = 0x70;

    private final OutputStream out;
    private final Palette global;

    BlockWriter(OutputStream out, Palette global) {
        this.out = out;
        this.global = global;
    }

    static long background(Image image) {
        return Rgba.toBytePrecision(Rgba.of(image.get(Keys.BACKGROUND).withAlpha(1)));
    }

    void writeScreen(String signature, Size canvas, Image first) throws IOException {
        out.write(signature.getBytes(StandardCharsets.US_ASCII));
        writeShorts(canvas.width(), canvas.height());
        writeBytes(
                Syntax.HAS_TABLE | FULL_RESOLUTION | (global.bits() - 1),
                Math.max(0, global.indexOf(background(first))),
                0);
        writeTable(global, first);
    }

    /** The file counts the repeats after the first play. */
    void writeLooping(int iterations) throws IOException {
        startApplication(Syntax.LOOPING);
        writeBytes(3, 1);
        writeShorts(Math.min(Syntax.LARGEST, Math.max(0, iterations - 1)));
        out.write(0);
    }

    void writeProfiles(Image image) throws IOException {
        byte[] icc = image.profile(Profiles.ICC);
        if (icc != null) {
            startApplication(ProfileExtensions.ICC);
            writeSubBlocks(icc);
        }
        byte[] packet = image.profile(Profiles.XMP);
        if (packet != null) {
            startApplication(ProfileExtensions.XMP);
            // A zero would end the extension. In UTF-8 it can only be padding.
            out.write(new String(packet, StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .getBytes(StandardCharsets.ISO_8859_1));
            out.write(ProfileExtensions.xmpTrailer());
        }
    }

    void writeFrame(PackedFrame frame) throws IOException {
        Image image = frame.image();
        String comment = image.property("comment");
        if (comment != null) {
            writeBytes(Syntax.EXTENSION, Syntax.COMMENT);
            writeSubBlocks(comment.getBytes(StandardCharsets.UTF_8));
        }
        int transparent = frame.palette().indexOf(PackedFrame.TRANSPARENT);
        int method = List.of(Dispose.values()).indexOf(image.get(Keys.DISPOSE));
        writeBytes(Syntax.EXTENSION, Syntax.CONTROL, 4, (method << 2) | (transparent < 0 ? 0 : Syntax.HAS_TRANSPARENT));
        writeShorts(Math.min(Syntax.LARGEST, image.get(Keys.DELAY)));
        writeBytes(Math.max(0, transparent), 0);
        writeImage(frame);
    }

    void writeImage(PackedFrame frame) throws IOException {
        Image image = frame.image();
        Palette palette = frame.palette();
        boolean local = !palette.equals(global);
        out.write(Syntax.IMAGE);
        writeShorts(image.page().x(), image.page().y(), image.width(), image.height());
        out.write((local ? Syntax.HAS_TABLE | (palette.bits() - 1) : 0)
                | (Demands.interlacing(image) ? Syntax.INTERLACED : 0));
        if (local) {
            writeTable(palette, image);
        }
        out.write(PackedFrame.rootBits(palette));
        writeSubBlocks(frame.codes().toByteArray());
    }

    void writeTrailer() throws IOException {
        out.write(Syntax.TRAILER);
    }

    private void writeTable(Palette palette, Image image) throws IOException {
        long hidden = Rgba.of(image.get(Keys.TRANSPARENT_COLOR));
        byte[] table = new byte[3 << palette.bits()];
        for (int i = 0; i < 3 * palette.size(); i++) {
            long color = palette.get(i / 3);
            table[i] = (byte) Rgba.byteOf(color == PackedFrame.TRANSPARENT ? hidden : color, i % 3);
        }
        out.write(table);
    }

    private void startApplication(String name) throws IOException {
        writeBytes(Syntax.EXTENSION, Syntax.APPLICATION, name.length());
        out.write(name.getBytes(StandardCharsets.US_ASCII));
    }

    private void writeSubBlocks(byte[] data) throws IOException {
        for (int from = 0; from < data.length; from += Syntax.BLOCK_BYTES) {
            int size = Math.min(Syntax.BLOCK_BYTES, data.length - from);
            out.write(size);
            out.write(data, from, size);
        }
        out.write(0);
    }

    private void writeShorts(int... values) throws IOException {
        for (int value : values) {
            writeBytes(value, value >> 8);
        }
    }

    private void writeBytes(int... values) throws IOException {
        for (int value : values) {
            out.write(value);
        }
    }
}
