package org.polymagick.internal.codec.gif;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Compression;
import org.polymagick.value.Dispose;
import org.polymagick.value.Interlace;
import org.polymagick.value.Region;

/** Walks the blocks of a file. Frames come as they are stored, each with its place on the canvas. */
final class GifDecoder {
    private static final int NONE = -1;

    private final ByteBuffer in;
    private final List<Image> frames = new ArrayList<>();
    private int canvasWidth;
    private int canvasHeight;
    private @Nullable ColorTable global;
    private @Nullable Color background;
    private int iterations = 1;
    private byte @Nullable [] icc;
    private byte @Nullable [] xmp;
    private StringJoiner comments = new StringJoiner("\n");

    /** Of the next frame. The delay stays until another is given, as in ImageMagick. */
    private int delay;

    private Dispose dispose = Dispose.UNDEFINED;
    private int transparent = NONE;

    private GifDecoder(ByteBuffer data) {
        this.in = data.duplicate().order(ByteOrder.LITTLE_ENDIAN).rewind();
    }

    static List<Image> decode(ByteBuffer data) {
        GifDecoder decoder = new GifDecoder(data);
        String problem;
        try {
            decoder.readScreen();
            problem = decoder.readBlocks();
        } catch (BufferUnderflowException e) {
            problem = "the GIF file is truncated";
        }
        if (decoder.frames.isEmpty()) {
            throw Fault.CORRUPT.error(
                    problem == null ? "the GIF file holds no picture" : problem + " before its first picture");
        } else if (problem != null) {
            Fault.CORRUPT.warn(problem);
        }
        return decoder.finish();
    }

    private void readScreen() {
        if (!latin1(bytes(6)).startsWith("GIF8")) {
            throw Fault.CORRUPT.error("the file does not start with the GIF signature");
        }
        canvasWidth = in.getChar();
        canvasHeight = in.getChar();
        int flags = nextByte();
        int backgroundIndex = nextByte();
        nextByte(); // The aspect ratio, which no viewer heeds
        global = readTable(flags);
        background = global == null ? null : global.find(backgroundIndex);
    }

    private @Nullable ColorTable readTable(int flags) {
        return (flags & Syntax.HAS_TABLE) == 0 ? null : ColorTable.of(bytes(3 * (2 << (flags & 7))));
    }

    /** Returns what is wrong with the file, if anything. */
    private @Nullable String readBlocks() {
        while (true) {
            Job.current().checkpoint();
            switch (nextByte()) {
                case Syntax.IMAGE -> readFrame();
                case Syntax.EXTENSION -> readExtension();
                case Syntax.TRAILER -> {
                    return null;
                }
                case 0 -> {} // Some writers end a block twice.
                default -> {
                    return "the GIF file is damaged at byte " + (in.position() - 1);
                }
            }
        }
    }

    private void readExtension() {
        int label = nextByte();
        if (label == Syntax.CONTROL) {
            ByteBuffer control = ByteBuffer.wrap(subBlocks()).order(in.order());
            if (control.limit() >= 4) {
                int method = (control.get(0) >> 2) & 7;
                // Early writers gave "previous" the number 4, and browsers still take it so.
                dispose = method > 4 ? Dispose.UNDEFINED : Dispose.values()[Math.min(method, 3)];
                delay = control.getChar(1);
                transparent = (control.get(0) & Syntax.HAS_TRANSPARENT) != 0 ? control.get(3) & 0xFF : NONE;
            }
        } else if (label == Syntax.COMMENT) {
            comments.add(Texts.decode(subBlocks()).replace("\0", ""));
        } else if (label == Syntax.APPLICATION) {
            readApplication();
        } else {
            passSubBlocks();
        }
    }

    private void readApplication() {
        String name = latin1(bytes(nextByte()));
        int start = in.position();
        byte[] body = name.isEmpty() ? new byte[0] : subBlocks();
        if ((name.equals(Syntax.LOOPING) || name.equals("ANIMEXTS1.0")) && body.length >= 3 && body[0] == 1) {
            int repeats = ByteBuffer.wrap(body).order(in.order()).getChar(1);
            iterations = repeats == 0 ? 0 : repeats + 1;
        } else if (name.equals(ProfileExtensions.ICC)) {
            icc = body;
        } else if (name.equals(ProfileExtensions.XMP)) {
            xmp = ProfileExtensions.xmp(in.slice(start, in.position() - start), body);
        }
    }

    private void readFrame() {
        int x = in.getChar();
        int y = in.getChar();
        int width = in.getChar();
        int height = in.getChar();
        int flags = nextByte();
        ColorTable local = readTable(flags);
        int codeBits = nextByte();
        if (!in.hasRemaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer data = in.slice();
        boolean whole = passSubBlocks();
        if (width > 0 && height > 0) {
            ColorTable table = (local != null ? local : global != null ? global : ColorTable.GRAYS).with(transparent);
            boolean interlaced = (flags & Syntax.INTERLACED) != 0;
            // What a cut-off frame lacks shows the frames before it.
            boolean alpha = table.hasAlpha() || (!whole && !frames.isEmpty());
            Shape shape = new Shape(width, height, 3, alpha, SampleType.BYTE);
            Supplier<LzwDecoder> lzw = () -> new LzwDecoder(data, codeBits, !whole);
            frames.add(commented(Image.of(FramePixels.of(shape, table, interlaced, lzw)))
                    .with(Keys.PAGE, new Region(canvasWidth, canvasHeight, x, y))
                    .with(Keys.DELAY, delay)
                    .with(Keys.DISPOSE, dispose)
                    .with(Keys.COLORMAP, table.colors())
                    .with(Keys.SOURCE_COMPRESSION, Compression.LZW)
                    .with(Keys.SOURCE_INTERLACE, interlaced ? Interlace.GIF : Interlace.NONE));
        }
        dispose = Dispose.UNDEFINED;
        transparent = NONE;
    }

    /** The frame with the comments that have come since the one before. */
    private Image commented(Image frame) {
        if (comments.length() == 0) {
            return frame;
        }
        String earlier = frame.property("comment");
        String text = earlier == null ? comments.toString() : earlier + "\n" + comments;
        comments = new StringJoiner("\n");
        return frame.withProperty("comment", text);
    }

    private List<Image> finish() {
        frames.add(commented(frames.remove(frames.size() - 1)));
        frames.set(
                0,
                frames.get(0)
                        .with(Keys.BACKGROUND, background)
                        .with(Keys.SOURCE_BACKGROUND, background)
                        .withProfile(Profiles.XMP, xmp));
        return frames.stream()
                .map(frame -> frame.with(Keys.ITERATIONS, iterations).withProfile(Profiles.ICC, icc))
                .toList();
    }

    /** The data of the sub-blocks up to the empty one (section 15). */
    private byte[] subBlocks() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int size = nextByte(); size > 0; size = nextByte()) {
            all.writeBytes(bytes(size));
        }
        return all.toByteArray();
    }

    /** Moves past the sub-blocks, and returns whether they end before the file does. */
    private boolean passSubBlocks() {
        while (in.hasRemaining()) {
            int size = nextByte();
            if (size == 0) {
                return true;
            }
            in.position(in.position() + Math.min(size, in.remaining()));
        }
        return false;
    }

    private int nextByte() {
        return Byte.toUnsignedInt(in.get());
    }

    private byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
