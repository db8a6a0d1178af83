package org.polymagick.internal.kernel.tone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/**
 * A curve for each channel. Whole-numbered samples have few levels, so the curves are run once over those and rows are
 * looked up. A band whose input is read by another such stage reaches past it, so that a chain costs one look-up.
 *
 * <p>A table is made by the very steps that a row would go through, rounding included, so results are the same to the
 * bit whichever way they come.
 */
final class ToneStage extends Stage {
    private static final int BYTE_LEVELS = 1 << 8;
    private static final int SHORT_LEVELS = 1 << 16;

    /** With fewer pixels than this, a 16-bit table takes about as long to make as it saves. */
    private static final int PIXELS_FOR_SHORT_TABLE = 4 * SHORT_LEVELS;

    private final SampleType inputType;
    private final List<Curve> curves;

    /** The tables that end with these curves, by the length of the chain. */
    private final Map<Integer, float[][]> tables = new ConcurrentHashMap<>();

    private ToneStage(Shape shape, Pixels input, List<Curve> curves) {
        super(shape, input);
        this.inputType = input.shape().type();
        this.curves = curves;
    }

    static ToneStage of(Pixels input, List<Curve> curves) {
        Shape shape = input.shape();
        boolean staysBytes = shape.type() == SampleType.BYTE && curves.stream().allMatch(ToneStage::keepsBytes);
        return new ToneStage(staysBytes ? shape : shape.computed(), input, curves);
    }

    /** Whether 8-bit levels stay 8-bit levels, as in a negative or a threshold, so that storing them takes half. */
    private static boolean keepsBytes(Curve curve) {
        float[] samples = levels(SampleType.BYTE);
        curve.apply(samples, samples.length);
        Samples.round(samples, samples.length, SampleType.SHORT);
        for (float sample : samples) {
            if (sample != Samples.ofByte(Samples.toByte(sample))) {
                return false;
            }
        }
        return true;
    }

    private static float[] levels(SampleType type) {
        float[] levels = new float[type == SampleType.BYTE ? BYTE_LEVELS : SHORT_LEVELS];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = type == SampleType.BYTE ? Samples.ofByte(i) : Samples.ofShort(i);
        }
        return levels;
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        List<ToneStage> stages = new ArrayList<>();
        RowReader input = readers.get(0);
        if (bare(input) instanceof Chain chain) {
            stages.addAll(chain.stages);
            input = chain.input;
        }
        stages.add(this);
        return new Chain(input, stages);
    }

    /** The reader rounds for itself, and must reach the next stage unwrapped to be recognised. */
    @Override
    protected boolean movesOnly() {
        return true;
    }

    /** Reads through stages that follow one another, of which this is the last. */
    private final class Chain implements RowReader {
        private final RowReader input;
        private final List<ToneStage> stages;
        private final SampleType type;
        private final boolean tabled;

        Chain(RowReader input, List<ToneStage> stages) {
            this.input = input;
            this.stages = stages;
            this.type = stages.get(0).inputType;
            long pixels = shape().area();
            this.tabled = type == SampleType.BYTE || (type == SampleType.SHORT && pixels >= PIXELS_FOR_SHORT_TABLE);
        }

        @Override
        public void read(int y, float[][] row) {
            input.read(y, row);
            int width = shape().width();
            float[][] made = tabled ? tables() : null;
            for (int c = 0; c < curves.size(); c++) {
                if (made == null) {
                    compute(c, row[c], width);
                } else if (type == SampleType.BYTE) {
                    lookUpBytes(made[c], row[c], width);
                } else {
                    lookUpShorts(made[c], row[c], width);
                }
            }
        }

        /** Made at the first row, because a chain that a later stage reaches past is never read. */
        private float[][] tables() {
            float[][] made = tables.get(stages.size());
            return made != null ? made : tables.computeIfAbsent(stages.size(), length -> makeTables());
        }

        private float[][] makeTables() {
            float[][] made = new float[curves.size()][];
            for (int c = 0; c < made.length; c++) {
                if (c > 0 && repeatsPrevious(c)) {
                    made[c] = made[c - 1];
                } else {
                    made[c] = levels(type);
                    compute(c, made[c], made[c].length);
                }
            }
            return made;
        }

        private boolean repeatsPrevious(int channel) {
            return stages.stream().allMatch(stage -> stage.curves.get(channel).equals(stage.curves.get(channel - 1)));
        }

        private void compute(int channel, float[] samples, int count) {
            for (int i = 0; i < stages.size(); i++) {
                stages.get(i).curves.get(channel).apply(samples, count);
                Samples.round(samples, count, type.widest(SampleType.SHORT));
            }
        }
    }

    private static void lookUpBytes(float[] table, float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            samples[i] = table[Samples.toByte(samples[i])];
        }
    }

    private static void lookUpShorts(float[] table, float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            samples[i] = table[Samples.toShort(samples[i])];
        }
    }
}
