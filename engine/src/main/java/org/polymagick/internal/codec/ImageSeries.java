package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.MagickException;

/** Reads files that hold several whole images. */
public final class ImageSeries {
    private ImageSeries() {}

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
     * The images that a directory lists. One that is damaged is left out with a warning, unless all are.
     *
     * @param starts where each starts in the file; it ends where the next does, so no byte is read for two of them
     * @param reader reads the bytes of the entry with that number
     */
    public static List<Image> listed(
            ByteBuffer data, List<Long> starts, BiFunction<Integer, ByteBuffer, Image> reader) {
        TreeSet<Long> bounds = new TreeSet<>(starts);
        Set<Long> seen = new HashSet<>();
        List<Image> frames = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            long start = starts.get(i);
            if (!seen.add(start)) {
                continue;
            }
            int from = (int) Math.min(start, data.limit());
            int end = (int) Math.min(Objects.requireNonNullElse(bounds.higher(start), Long.MAX_VALUE), data.limit());
            int index = i;
            Supplier<Image> entry = () -> reader.apply(index, data.slice(from, end - from));
            if (frames.isEmpty() && seen.size() == bounds.size()) {
                frames.add(entry.get());
            } else {
                add(frames, entry);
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
