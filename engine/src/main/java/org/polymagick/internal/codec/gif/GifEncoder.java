package org.polymagick.internal.codec.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.codec.MaskedPalette;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Plans a file's canvas and tables. The first frame's colours are the global table; the other frames are packed in
 * parallel, and each has a table of its own unless that one serves.
 */
final class GifEncoder {

    private GifEncoder() {}

    static void encode(List<Image> given, OutputStream out) throws IOException {
        List<Image> frames = withoutNegativeOffsets(Coalescence.withoutReplacing(given));
        Size canvas = canvas(frames);
        Image first = frames.get(0);
        Remapping opening = withBackground(MaskedPalette.reduce(first), first);
        BlockWriter blocks = new BlockWriter(out, opening.palette());
        blocks.writeScreen("GIF89a", canvas, first);
        int iterations = first.get(Keys.ITERATIONS);
        if (frames.size() > 1 && iterations != 1) {
            blocks.writeLooping(iterations);
        }
        blocks.writeProfiles(first);
        blocks.writeFrame(PackedFrame.of(first, opening));
        Workers.inOrder(frames.size() - 1, i -> pack(frames.get(i + 1), opening.palette()), frame -> {
            try {
                blocks.writeFrame(frame);
                return true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        blocks.writeTrailer();
    }

    /** Writes GIF87a: one opaque frame and no extension. */
    static void encodePlain(Image given, OutputStream out) throws IOException {
        Image image = withoutNegativeOffsets(List.of(given)).get(0);
        Size canvas = canvas(List.of(image));
        Remapping remapping = withBackground(MaskedPalette.reduce(image), image);
        BlockWriter blocks = new BlockWriter(out, remapping.palette());
        blocks.writeScreen("GIF87a", canvas, image);
        blocks.writeImage(PackedFrame.of(image, remapping));
        blocks.writeTrailer();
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
        return (int) Math.min(Syntax.LARGEST, (long) offset - origin);
    }

    /** The first frame's canvas, or larger where a frame would not fit in it. */
    private static Size canvas(List<Image> frames) {
        long width = frames.get(0).page().width();
        long height = frames.get(0).page().height();
        for (Image frame : frames) {
            width = Math.max(width, (long) frame.page().x() + frame.width());
            height = Math.max(height, (long) frame.page().y() + frame.height());
        }
        if (width > Syntax.LARGEST || height > Syntax.LARGEST) {
            throw Fault.LIMIT.error(
                    "a GIF cannot be " + width + "x" + height + ": its sides end at " + Syntax.LARGEST + " pixels");
        }
        return new Size((int) width, (int) height);
    }

    /** The table is padded to a power of two, so the background colour often costs nothing. */
    private static Remapping withBackground(Remapping remapping, Image image) {
        Palette palette = remapping.palette();
        if (palette.size() == 1 << palette.bits()) {
            return remapping;
        }
        long[] colors = Arrays.copyOf(palette.toArray(), palette.size() + 1);
        colors[palette.size()] = BlockWriter.background(image);
        return new Remapping(remapping.source(), Palette.of(colors), remapping.dither());
    }

    private static PackedFrame pack(Image frame, Palette global) {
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
}
