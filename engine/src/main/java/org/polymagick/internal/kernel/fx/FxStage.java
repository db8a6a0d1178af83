package org.polymagick.internal.kernel.fx;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.VirtualPixel;

/** Runs a program for each chosen channel of a picture. Channels that have the same program share one run of it. */
final class FxStage extends Stage {
    private static final int MOST_ROUNDS = 1 << 20;

    private final Map<Integer, Program> programs;
    private final List<Image> frames;
    private final List<Integer> streamed;
    private final Supplier<Feed[]> feeds;

    private FxStage(
            Shape shape,
            Pixels[] inputs,
            Map<Integer, Program> programs,
            Compilation compilation,
            Supplier<Feed[]> feeds) {
        super(shape, inputs);
        this.programs = programs;
        this.frames = compilation.scene().frames();
        this.streamed = List.copyOf(compilation.streamed());
        this.feeds = feeds;
    }

    /** The base with the channels that have programs replaced by their results. */
    static Pixels of(
            Pixels base, Map<Integer, Program> programs, Compilation compilation, @Nullable VirtualPixel edges) {
        List<Image> frames = compilation.scene().frames();
        Shape shape = base.shape().computed();
        Stream<Pixels> kept = programs.size() < shape.channels() ? Stream.of(base) : Stream.empty();
        Pixels[] inputs = Stream.concat(
                        compilation.streamed().stream().map(i -> frames.get(i).pixels()), kept)
                .toArray(Pixels[]::new);
        Supplier<Pixels> maker =
                () -> Pixels.of(new FxStage(shape, inputs, programs, compilation, Feed.of(compilation, edges)));
        if (compilation.stored().isEmpty()) {
            return maker.get();
        }
        Stream<Pixels> stored =
                compilation.stored().stream().map(i -> frames.get(i).pixels());
        return Pixels.defer(
                shape, maker, Stream.concat(stored, Stream.of(inputs)).toArray(Pixels[]::new));
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        Feed[] own = feeds.get();
        float[][][] current = new float[streamed.size()][][];
        for (int i = 0; i < current.length; i++) {
            current[i] = frames.get(streamed.get(i)).shape().newRow();
            own[streamed.get(i)].follow(current[i]);
        }
        int registers =
                programs.values().stream().mapToInt(Program::registers).max().orElse(0);
        Lanes lanes = new Lanes(registers, own, MOST_ROUNDS);
        Job job = Job.current();
        return (y, row) -> {
            for (int i = 0; i < readers.size(); i++) {
                readers.get(i).read(y, i < current.length ? current[i] : row);
            }
            for (int x = 0; x < shape().width(); x += Lanes.MOST) {
                job.checkpoint();
                lanes.moveTo(x, y, Math.min(Lanes.MOST, shape().width() - x));
                compute(lanes, row);
            }
        };
    }

    private void compute(Lanes lanes, float[][] row) {
        for (int c = 0; c < shape().channels(); c++) {
            Program program = programs.get(c);
            if (program != null && program.equals(programs.get(c - 1))) {
                System.arraycopy(row[c - 1], lanes.x(), row[c], lanes.x(), lanes.count());
            } else if (program != null) {
                narrow(lanes.run(program), row[c], lanes.x(), lanes.count());
            }
        }
    }

    /** No sample is ever infinite or NaN: the first becomes black or white, and the second black. */
    private static void narrow(double[] values, float[] samples, int at, int count) {
        for (int i = 0; i < count; i++) {
            float value = (float) values[i];
            samples[at + i] = Float.isFinite(value) ? value : value > 0 ? 1 : 0;
        }
    }
}
