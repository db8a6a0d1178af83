package org.polymagick.internal.codec.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.MaskedPalette;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Writes the blocks of a file. The first frame's colours are the global table; the other frames are packed in parallel,
 * and each has a table of its own unless that one serves.
 */
final class GifEncoder {
    private static final int MOST = 0xFFFF;

    /** In the screen's flags: colours were chosen from 8 bits for each primary. */
    private static final int FULL_RESOLUTION = 0x70;

    private final OutputStream out;
    private final Palette global;

    private GifEncoder(OutputStream out, Palette global) {
        this.out = out;
        this.global = global;
    }

    static void encode(List<Image> given, OutputStream out) throws IOException {
        List<Image> frames = withoutNegativeOffsets(Coalescence.withoutReplacing(given));
        Size canvas = canvas(frames);
        Image first = frames.get(0);
        Remapping opening = withBackground(MaskedPalette.reduce(first), first);
        GifEncoder encoder = new GifEncoder(out, opening.palette());
        encoder.writeScreen("GIF89a", canvas, first);
        int iterations = first.get(Keys.ITERATIONS);
        if (frames.size() > 1 && iterations != 1) {
            encoder.writeLooping(iterations);
        }
        encoder.writeProfiles(first);
        encoder.writeFrame(PackedFrame.of(first, opening));
        try {
            Workers.inOrder(frames.size() - 1, i -> encoder.pack(frames.get(i + 1)), frame -> {
                try {
                    encoder.writeFrame(frame);
                    return true;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        out.write(Syntax.TRAILER);
    }

    /** Writes GIF87a: one opaque frame and no extension. */
    static void encodePlain(Image given, OutputStream out) throws IOException {
        Image image = withoutNegativeOffsets(List.of(given)).get(0);
        Size canvas = canvas(List.of(image));
        Remapping remapping = withBackground(MaskedPalette.reduce(image), image);
        GifEncoder encoder = new GifEncoder(out, remapping.palette());
        encoder.writeScreen("GIF87a", canvas, image);
        encoder.writeImage(PackedFrame.of(image, remapping));
        out.write(Syntax.TRAILER);
    }

    /** GIF has none, so all frames move together until each is on the canvas. */
    private static List<Image> withoutNegativeOffsets(List<Image> frames) {
        int left = frames.stream().mapToInt(frame -> frame.page().x()).reduce(0, Math::min);
        int top = frames.stream().mapToInt(frame -> frame.page().y()).reduce(0, Math::min);
        return frames.stream()
                .map(frame -> {
                    Region page = frame.page();
                    return frame.with(Keys.PAGE, page.at(moved(page.x(), left), moved(page.y(), top)));
                })
                .toList();
    }

    private static int moved(int offset, int origin) {
        return (int) Math.min(MOST, (long) offset - origin);
    }

    /** The first frame's canvas, or larger where a frame would not fit in it. */
    private static Size canvas(List<Image> frames) {
        long width = frames.get(0).page().width();
        long height = frames.get(0).page().height();
        for (Image frame : frames) {
            width = Math.max(width, (long) frame.page().x() + frame.width());
            height = Math.max(height, (long) frame.page().y() + frame.height());
        }
        if (width > MOST || height > MOST) {
            throw Fault.LIMIT.error(
                    "a GIF cannot be " + width + "x" + height + ": its sides end at " + MOST + " pixels");
        }
        return new Size((int) width, (int) height);
    }

    private static long background(Image image) {
        return Rgba.toBytePrecision(Rgba.of(image.get(Keys.BACKGROUND).withAlpha(1)));
    }

    /** The table is padded to a power of two, so the background colour often costs nothing. */
    private static Remapping withBackground(Remapping remapping, Image image) {
        Palette palette = remapping.palette();
        if (palette.size() == 1 << palette.bits()) {
            return remapping;
        }
        long[] colors = Arrays.copyOf(palette.toArray(), palette.size() + 1);
        colors[palette.size()] = background(image);
        return new Remapping(remapping.source(), Palette.of(colors), remapping.dither());
    }

    private PackedFrame pack(Image frame) {
        Remapping own = MaskedPalette.reduce(frame);
        Palette palette = own.palette();
        boolean covered = Arrays.stream(palette.toArray()).allMatch(color -> global.indexOf(color) >= 0);
        if (!covered) {
            return PackedFrame.of(frame, own);
        }
        PackedFrame shared = PackedFrame.of(frame, new Remapping(own.source(), global, own.dither()));
        if (PackedFrame.rootBits(palette) == PackedFrame.rootBits(global)) {
            return shared;
        }
        // Fewer colours have shorter codes, which may repay a table.
        PackedFrame local = PackedFrame.of(frame, own);
        return local.codes().size() + (3 << palette.bits()) < shared.codes().size() ? local : shared;
    }

    private void writeScreen(String signature, Size canvas, Image first) throws IOException {
        out.write(signature.getBytes(StandardCharsets.US_ASCII));
        writeShorts(canvas.width(), canvas.height());
        writeBytes(
                Syntax.HAS_TABLE | FULL_RESOLUTION | (global.bits() - 1),
                Math.max(0, global.indexOf(background(first))),
                0);
        writeTable(global, first);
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

    /** The file counts the repeats after the first play. */
    private void writeLooping(int iterations) throws IOException {
        startApplication(Syntax.LOOPING);
        writeBytes(3, 1);
        writeShorts(Math.min(MOST, Math.max(0, iterations - 1)));
        out.write(0);
    }

    private void writeProfiles(Image image) throws IOException {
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

    private void startApplication(String name) throws IOException {
        writeBytes(Syntax.EXTENSION, Syntax.APPLICATION, name.length());
        out.write(name.getBytes(StandardCharsets.US_ASCII));
    }

    private void writeFrame(PackedFrame frame) throws IOException {
        Image image = frame.image();
        String comment = image.property("comment");
        if (comment != null) {
            writeBytes(Syntax.EXTENSION, Syntax.COMMENT);
            writeSubBlocks(comment.getBytes(StandardCharsets.UTF_8));
        }
        int transparent = frame.palette().indexOf(PackedFrame.TRANSPARENT);
        int method = List.of(Dispose.values()).indexOf(image.get(Keys.DISPOSE));
        writeBytes(Syntax.EXTENSION, Syntax.CONTROL, 4, (method << 2) | (transparent < 0 ? 0 : Syntax.HAS_TRANSPARENT));
        writeShorts(Math.min(MOST, image.get(Keys.DELAY)));
        writeBytes(Math.max(0, transparent), 0);
        writeImage(frame);
    }

    private void writeImage(PackedFrame frame) throws IOException {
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
