package org.polymagick.internal.codec.webp;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.kernel.animation.Changes;
import org.polymagick.internal.kernel.animation.Screen;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Region;

/**
 * Turns frames that each show the whole canvas into the rectangles that change. A rectangle replaces what is under it,
 * which needs no disposal; in a lossless file it is laid over that instead, if leaving out unchanged pixels is smaller.
 */
final class AnimationEncoder {
    private static final int MOST_ITERATIONS = 0xFFFF;
    private static final int WHITE = 0xFF_FFFF;

    private final List<Image> frames;
    private final PictureEncoder encoder;

    private AnimationEncoder(List<Image> frames, PictureEncoder encoder) {
        this.frames = frames;
        this.encoder = encoder;
    }

    /** The frames are RGB, of one size, and have no page. */
    static PictureEncoder.Coded encode(List<Image> frames, PictureEncoder encoder) {
        int iterations = Math.min(MOST_ITERATIONS, frames.get(0).get(Keys.ITERATIONS));
        List<Chunk> chunks = new ArrayList<>();
        chunks.add(Chunk.of(Chunk.ANIMATION, Chunk.fields(new int[] {WHITE}, 0, iterations, iterations >> 8)));
        AtomicBoolean alpha = new AtomicBoolean();
        Workers.inOrder(frames.size(), new AnimationEncoder(frames, encoder)::frame, frame -> {
            alpha.compareAndSet(false, frame.hasAlpha());
            return chunks.addAll(frame.chunks());
        });
        return new PictureEncoder.Coded(chunks, alpha.get());
    }

    private PictureEncoder.Coded frame(int index) {
        Image frame = frames.get(index).with(Keys.FUZZ, null);
        int millis = FrameFields.millisOf(frame);
        if (index == 0 || (encoder.isExact() && frame.hasAlpha())) {
            return chunk(new FrameFields(frame.page(), millis, false, false), encoder.encode(frame.pixels()));
        }
        Image before = frames.get(index - 1);
        Changes changes = Changes.between(before, frame);
        if (changes.any().isEmpty()) {
            return chunk(
                    new FrameFields(new Region(1, 1, 0, 0), millis, true, false), encoder.encodeLossless(clearPixel()));
        }
        Region any = changes.any();
        Region area = any.union(new Region(1, 1, any.x() & ~1, any.y() & ~1));
        Image patch = Cropping.cut(frame, area);
        PictureEncoder.Coded whole = encoder.encode(patch.pixels());
        if (encoder.lossless() && changes.blocked().isEmpty()) {
            PictureEncoder.Coded masked = encoder.encode(
                    new Screen(before).masking(patch, Screen.Omit.ALL).pixels());
            if (masked.bytes() < whole.bytes()) {
                return chunk(new FrameFields(area, millis, true, false), masked);
            }
        }
        return chunk(new FrameFields(area, millis, false, false), whole);
    }

    private static Pixels clearPixel() {
        return Pixels.of(
                Raster.builder(new Shape(1, 1, 3, true, SampleType.BYTE)).build());
    }

    private static PictureEncoder.Coded chunk(FrameFields fields, PictureEncoder.Coded picture) {
        return new PictureEncoder.Coded(
                List.of(Chunk.holding(Chunk.FRAME, fields.bytes(), picture.chunks())), picture.hasAlpha());
    }
}
