package org.polymagick.internal.codec.png;

import static org.polymagick.internal.codec.png.ChunkWriter.ints;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.animation.Changes;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.animation.SharedCanvas;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

/** Writes an animation. Each frame after the first is the rectangle that changed, and replaces what was there. */
final class ApngEncoder {
    private static final int MOST_DELAY = 0xFFFF;

    private final Layout layout;
    private final ChunkWriter chunks;
    private int sequence;

    private ApngEncoder(Layout layout, ChunkWriter chunks) {
        this.layout = layout;
        this.chunks = chunks;
    }

    static void encode(List<Image> given, OutputStream out) throws IOException {
        int stills = given.get(0).get(ApngCodec.DEFAULT_IMAGE) ? 1 : 0;
        if (given.size() == stills) {
            throw Fault.OPTION.error("apng:default-image needs the frames of an animation after the first image");
        }
        List<Image> images = new ArrayList<>(given.subList(0, stills));
        images.addAll(Patches.merged(given.subList(stills, given.size())));
        List<Image> whole = new ArrayList<>(CommonLayout.of(SharedCanvas.of(images)));
        whole.set(0, CommonLayout.model(whole).with(Keys.PAGE, null));
        Layout smallest = Survey.smallestLayout(whole);
        // FFmpeg misplaces frames whose pixels share bytes.
        Layout layout = new Layout(
                smallest.image(), smallest.type(), Math.max(Byte.SIZE, smallest.depth()), smallest.palette());
        PngEncoder.encode(layout, out, chunks -> new ApngEncoder(layout, chunks).write(whole, stills));
    }

    private void write(List<Image> images, int stills) {
        chunks.write("acTL", ints(images.size() - stills, images.get(stills).get(Keys.ITERATIONS)));
        for (int i = 0; i < images.size(); i++) {
            Job.current().checkpoint();
            Image image = images.get(i);
            Region area =
                    i <= stills ? new Region(image.width(), image.height(), 0, 0) : changed(images.get(i - 1), image);
            if (i >= stills) {
                chunks.write("fcTL", new FrameControl(area, delayOf(image), Dispose.NONE, true).body(sequence++));
            }
            if (i == 0) {
                PngEncoder.writeStill(layout, chunks);
            } else {
                ImageDataWriter.write(layout.with(Window.of(image.pixels(), area)), this::writeFrameData);
            }
        }
    }

    private void writeFrameData(byte[][] parts) {
        chunks.write(
                "fdAT",
                Stream.concat(Stream.of(ints(sequence++)), Stream.of(parts)).toArray(byte[][]::new));
    }

    /** A frame cannot be empty, so one that changes nothing repeats a pixel. */
    private static Region changed(Image before, Image after) {
        Region area = Changes.between(before, after.with(Keys.FUZZ, null)).any();
        return area.isEmpty() ? new Region(1, 1, 0, 0) : area;
    }

    private static FrameControl.Delay delayOf(Image image) {
        int ticks = image.get(Keys.DELAY);
        FrameControl.Delay stored = image.find(ApngCodec.STORED_DELAY);
        if (stored != null && Math.abs(stored.ticks() - ticks) < 1) {
            return stored;
        }
        return ticks <= MOST_DELAY
                ? new FrameControl.Delay(ticks, 100)
                : new FrameControl.Delay(Math.min(MOST_DELAY, ticks / 100), 1);
    }
}
