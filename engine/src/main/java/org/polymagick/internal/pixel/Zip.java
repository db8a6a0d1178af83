package org.polymagick.internal.pixel;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.polymagick.internal.job.Job;

/** Rows that are computed from the same row of several inputs of one size. */
public final class Zip extends Stage {
    private final Supplier<Mix> mixes;

    /** Makes one row. Each band has its own, so it may keep scratch space. */
    @FunctionalInterface
    public interface Mix {
        /** Fills {@code row} from {@code inputs}, which are indexed by input, channel and column, and may be changed. */
        void apply(float[][][] inputs, float[][] row);
    }

    private Zip(Shape shape, List<Pixels> inputs, Supplier<Mix> mixes) {
        super(shape, inputs.toArray(Pixels[]::new));
        this.mixes = mixes;
    }

    public static Pixels of(Shape shape, List<Pixels> inputs, Supplier<Mix> mixes) {
        long samples =
                inputs.stream().mapToLong(input -> input.shape().channels()).sum() * shape.width();
        Job.current().limits().checkMemory(samples * Float.BYTES, "a row of each of " + inputs.size() + " frames");
        return Pixels.of(new Zip(shape, inputs, mixes));
    }

    /**
     * Rows of {@code base} as {@code change} leaves them, which gets each with the same row of {@code other}. Several
     * threads use it at once.
     */
    public static Pixels onto(Shape shape, Pixels base, Pixels other, BiConsumer<float[][], float[][]> change) {
        return Pixels.of(new Stage(shape, base, other) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                float[][] second = other.shape().newRow();
                return (y, row) -> {
                    readers.get(0).read(y, row);
                    readers.get(1).read(y, second);
                    change.accept(row, second);
                };
            }
        });
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        float[][][] rows =
                inputs().stream().map(input -> input.shape().newRow()).toArray(float[][][]::new);
        Mix mix = mixes.get();
        return (y, row) -> {
            for (int i = 0; i < rows.length; i++) {
                readers.get(i).read(y, rows[i]);
            }
            mix.apply(rows, row);
        };
    }
}
