package org.polymagick.internal.codec.webp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.animation.SharedCanvas;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.value.Colorspace;

/** Puts a file together. It starts with its size, so all of it is coded before any is written. */
final class WebpWriter {
    private static final int MOST_SIDE = 16_383;

    /** The flags of the {@code VP8X} chunk. */
    private static final int ANIMATED = 0x02;

    private static final int HAS_ALPHA = 0x10;
    private static final Map<String, Integer> METADATA_FLAGS =
            Map.of(Chunk.XMP, 0x04, Chunk.EXIF, 0x08, Chunk.ICC, 0x20);

    /** In RGB, and of one size. */
    private final List<Image> frames;

    private final List<Chunk> metadata;

    private WebpWriter(List<Image> given) {
        frames = given.size() == 1 ? List.of(inRgb(given.get(0))) : whole(given);
        Image first = frames.get(0);
        if (first.width() > MOST_SIDE || first.height() > MOST_SIDE) {
            throw Fault.LIMIT.error("a WebP cannot be " + first.size() + ": its sides end at " + MOST_SIDE
                    + " pixels; resize it, or choose PNG or JPEG");
        }
        metadata = Metadata.chunksFor(first);
    }

    static void write(List<Image> frames, OutputStream out) throws IOException {
        Chunk file = new WebpWriter(frames).file(PictureEncoder.of(frames.get(0).attributes()));
        out.write(file.head());
        out.write(file.body().array());
    }

    private static Image inRgb(Image image) {
        return Layouts.inSpace(image, Colorspace.SRGB);
    }

    /** A file has one orientation and one profile for all its frames. */
    private static List<Image> whole(List<Image> given) {
        List<Image> shown = Patches.merged(given);
        if (shown.stream().map(frame -> frame.get(Keys.ORIENTATION)).distinct().count() > 1) {
            shown = shown.stream().map(Turn::upright).toList();
        }
        return SharedCanvas.of(CommonLayout.inOneSpace(
                        shown.stream().map(WebpWriter::inRgb).toList()))
                .stream()
                .map(frame -> frame.with(Keys.PAGE, null))
                .toList();
    }

    private Chunk file(PictureEncoder encoder) {
        Image first = frames.get(0);
        boolean animated = frames.size() > 1;
        PictureEncoder.Coded coded =
                animated ? AnimationEncoder.encode(frames, encoder) : encoder.encode(first.pixels());
        List<Chunk> chunks = new ArrayList<>(coded.chunks());
        int flags = (animated ? ANIMATED : 0) | (coded.hasAlpha() ? HAS_ALPHA : 0);
        for (Chunk chunk : metadata) {
            chunks.add(chunk.name().equals(Chunk.ICC) ? 0 : chunks.size(), chunk);
            flags |= METADATA_FLAGS.getOrDefault(chunk.name(), 0);
        }
        if (chunks.size() > 1) {
            // The flags are followed by three reserved bytes.
            ByteBuffer features = ByteBuffer.allocate(10)
                    .putInt(flags << 24)
                    .put(Chunk.fields(new int[] {first.width() - 1, first.height() - 1}));
            chunks.add(0, Chunk.of(Chunk.FEATURES, features.array()));
        }
        return Chunk.holding("RIFF", "WEBP".getBytes(StandardCharsets.US_ASCII), chunks);
    }
}
