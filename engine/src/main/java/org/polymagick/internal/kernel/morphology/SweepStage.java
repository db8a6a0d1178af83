package org.polymagick.internal.kernel.morphology;

import java.util.List;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/** Runs sweeps of one size side by side, over pixels that were padded for them, and mixes their results. */
final class SweepStage extends Stage {
    /** One of the sweeps. */
    record Part(Element element, Extreme extreme) {}

    /** Makes one channel of a row from that channel of each part's result. */
    @FunctionalInterface
    interface Mix {
        void apply(float[][] parts, float[] samples, int count);
    }

    private final Shape padded;
    private final List<Part> parts;
    private final Mix mix;

    private SweepStage(Shape shape, Pixels padded, List<Part> parts, Mix mix) {
        super(shape, padded);
        this.padded = padded.shape();
        this.parts = parts;
        this.mix = mix;
    }

    static Pixels of(Pixels padded, SampleType type, List<Part> parts, Mix mix) {
        Element element = parts.get(0).element();
        Shape from = padded.shape();
        Shape shape = from.withSize(from.width() - element.width() + 1, from.height() - element.height() + 1);
        return Pixels.of(new SweepStage(shape.withType(type), padded, parts, mix));
    }

    /** The result of one sweep as it is. */
    static Pixels of(Pixels padded, SampleType type, Element element, Extreme extreme) {
        Mix copy = (parts, samples, count) -> System.arraycopy(parts[0], 0, samples, 0, count);
        return of(padded, type, List.of(new Part(element, extreme)), copy);
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        Sweep[] sweeps = parts.stream()
                .map(part -> new Sweep(part.element(), part.extreme(), padded))
                .toArray(Sweep[]::new);
        float[][] input = padded.newRow();
        float[][] results = new float[sweeps.length][];
        int[] next = {0};
        return (y, row) -> {
            for (next[0] = Math.max(next[0], y); next[0] <= y + warmUpRows(); next[0]++) {
                readers.get(0).read(next[0], input);
                for (Sweep sweep : sweeps) {
                    sweep.add(next[0], input);
                }
            }
            for (int c = 0; c < input.length; c++) {
                for (int i = 0; i < sweeps.length; i++) {
                    results[i] = sweeps[i].result(y)[c];
                }
                mix.apply(results, row[c], shape().width());
            }
        };
    }

    @Override
    protected int warmUpRows() {
        return padded.height() - shape().height();
    }
}
