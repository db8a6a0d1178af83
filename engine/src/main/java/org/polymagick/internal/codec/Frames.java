package org.polymagick.internal.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.MagickException;

/** Reads files that are whole images one after another. */
public final class Frames {
    private Frames() {}

    /** The first image, and one more for as long as {@code follows} finds the start of one. */
    public static List<Image> concatenated(
            HeaderReader in, Predicate<HeaderReader> follows, Function<HeaderReader, Image> reader) {
        List<Image> frames = new ArrayList<>(List.of(reader.apply(in)));
        boolean readable = true;
        while (readable && in.remaining() > 0 && follows.test(in)) {
            readable = add(frames, () -> reader.apply(in));
        }
        return frames;
    }

    /**
     * The images of a directory with that many entries. One that is damaged is left out with a warning, unless all are.
     */
    public static List<Image> listed(int count, IntFunction<Image> reader) {
        List<Image> frames = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            if (frames.isEmpty() && i == count - 1) {
                frames.add(reader.apply(index));
            } else {
                add(frames, () -> reader.apply(index));
            }
        }
        return frames;
    }

    private static boolean add(List<Image> frames, Supplier<Image> reader) {
        Job.current().checkpoint();
        Job.current().limits().checkFrames(frames.size() + 1L);
        try {
            return frames.add(reader.get());
        } catch (MagickException e) {
            if (!Fault.CORRUPT.is(e)) {
                throw e;
            }
            Fault.CORRUPT.warn("a frame is left out: " + e.status().message());
            return false;
        }
    }
}
