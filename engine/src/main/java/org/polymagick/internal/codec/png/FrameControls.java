package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;

/** Collects the chunks that make a PNG an animation (section 4.9). Without an acTL before the image data, it is none. */
final class FrameControls {
    private static final int ANIMATION_BYTES = 8;

    /** A frame, and the first chunk of its data. */
    record Frame(FrameControl control, Chunk data) {}

    private final List<Frame> frames = new ArrayList<>();
    private boolean animated;
    private boolean pastStill;
    private int declaredFrames;
    private int plays;
    private @Nullable FrameControl pending;

    void takeControl(Chunk chunk) {
        ByteBuffer body = chunk.body();
        if (chunk.name().equals("fcTL")) {
            pending = animated && body.limit() >= FrameControl.BYTES ? FrameControl.parse(body) : null;
        } else if (!pastStill && body.limit() >= ANIMATION_BYTES) {
            animated = true;
            declaredFrames = body.getInt(0);
            plays = Math.max(0, body.getInt(4));
        }
    }

    void takeData(Chunk chunk) {
        pastStill = true;
        if (pending != null && chunk.imageBytes().hasRemaining()) {
            Job.current().limits().checkFrames(frames.size() + 1L);
            frames.add(new Frame(pending, chunk));
            pending = null;
        }
    }

    List<Frame> frames() {
        return frames;
    }

    int declaredFrames() {
        return declaredFrames;
    }

    /** How often the animation plays; 0 is for ever. */
    int plays() {
        return plays;
    }
}
