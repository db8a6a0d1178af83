package org.polymagick.internal.codec.webp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.value.Dispose;
import org.polymagick.value.MagickException;
import org.polymagick.value.Region;

/** Walks the chunks of a file. Frames come as they are stored, each with its place on the canvas. */
final class WebpReader {
    private static final int RIFF_BYTES = 12;
    private static final int FEATURE_BYTES = 10;
    private static final int ANIMATION_BYTES = 6;

    private final List<Chunk> chunks;
    private final boolean truncated;

    private WebpReader(ByteBuffer data) {
        if (data.limit() < RIFF_BYTES) {
            throw Damage.noRows("WebP");
        } else if (!Texts.matches(data, 0, "RIFF") || !Texts.matches(data, 8, "WEBP")) {
            throw Fault.CORRUPT.error("the file does not start with the WebP signature");
        }
        long stated = Chunk.HEAD_BYTES + Integer.toUnsignedLong(Integer.reverseBytes(data.getInt(4)));
        chunks = Chunk.in(data.slice(0, (int) Math.min(stated, data.limit())), RIFF_BYTES);
        // Some writers count a last byte of padding that they do not write.
        truncated = stated > data.limit() + 1L || chunks.stream().anyMatch(Chunk::cut);
    }

    static List<Image> read(ByteBuffer data) {
        WebpReader reader = new WebpReader(data);
        boolean animated = Chunk.find(reader.chunks, Chunk.FRAME) != null;
        return Metadata.attach(animated ? reader.animation() : List.of(reader.still()), reader.chunks);
    }

    private Image still() {
        StoredPicture picture = StoredPicture.among(chunks, truncated);
        if (picture.isCut()) {
            Damage.truncated("WebP", picture.countRows(), picture.size().height());
        } else if (truncated) {
            Fault.CORRUPT.warn("the WebP file is truncated after its picture");
        }
        return picture.image(false);
    }

    private List<Image> animation() {
        Chunk features = required(Chunk.FEATURES, FEATURE_BYTES);
        Region canvas = new Region(1 + features.tripleAt(4), 1 + features.tripleAt(7), 0, 0);
        Job.current().limits().checkSize(canvas.width(), canvas.height());
        int iterations = required(Chunk.ANIMATION, ANIMATION_BYTES).body().getChar(4);
        List<Chunk> stored = chunks.stream()
                .filter(chunk -> chunk.name().equals(Chunk.FRAME))
                .toList();
        Job.current().limits().checkFrames(stored.size());
        List<Image> frames = new ArrayList<>();
        long elapsed = 0;
        for (Chunk chunk : stored) {
            Job.current().checkpoint();
            Image frame = frameOrWarning(chunk, canvas, frames.size());
            if (frame == null) {
                return frames;
            }
            // Rounding the running time, and not each duration, keeps the speed of 30 frames a second.
            long start = (elapsed + 5) / 10;
            elapsed += frame.get(FrameFields.STORED_MILLIS);
            frames.add(
                    frame.with(Keys.DELAY, (int) ((elapsed + 5) / 10 - start)).with(Keys.ITERATIONS, iterations));
        }
        if (truncated) {
            Fault.CORRUPT.warn("the WebP file is truncated in or after frame " + (frames.size() - 1));
        }
        return frames;
    }

    private Chunk required(String name, int bytes) {
        Chunk chunk = Chunk.find(chunks, name);
        if (chunk == null || chunk.body().limit() < bytes) {
            throw Fault.CORRUPT.error("the WebP file is damaged: it has frames, but no whole " + name + " chunk");
        }
        return chunk;
    }

    /** Null if the frame cannot be read and there are others to show. */
    private static @Nullable Image frameOrWarning(Chunk chunk, Region canvas, int index) {
        try {
            return frame(chunk, canvas, index == 0);
        } catch (MagickException e) {
            if (index == 0 || !Fault.CORRUPT.is(e)) {
                throw e;
            }
            Fault.CORRUPT.warn(
                    chunk.cut()
                            ? "the WebP file is truncated after frame " + (index - 1)
                            : e.status().message() + ", in frame " + index);
            return null;
        }
    }

    private static Image frame(Chunk chunk, Region canvas, boolean first) {
        StoredPicture picture = StoredPicture.among(Chunk.in(chunk.body(), FrameFields.BYTES), chunk.cut());
        FrameFields fields = FrameFields.of(chunk);
        Region area = new Region(
                picture.size().width(),
                picture.size().height(),
                fields.area().x(),
                fields.area().y());
        if (!area.equals(area.intersect(canvas))) {
            throw Fault.CORRUPT.error("the WebP file is damaged: a frame lies outside the canvas");
        } else if (picture.isCut()) {
            Damage.truncated("WebP", picture.countRows(), area.height());
        }
        // Viewers start from a transparent canvas, and what a cut-off frame lacks shows the frames before it.
        Image image = picture.image(first ? !area.equals(canvas) : picture.isCut());
        boolean replaces = !first && !fields.blends() && picture.hasAlpha();
        return image.with(Keys.PAGE, canvas.at(area.x(), area.y()))
                .with(FrameFields.STORED_MILLIS, fields.millis())
                .with(Keys.DISPOSE, fields.clears() ? Dispose.BACKGROUND : Dispose.NONE)
                .with(Coalescence.REPLACES, replaces ? true : null);
    }
}
