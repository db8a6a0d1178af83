package org.polymagick.internal.pixel;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.job.Job;

/**
 * Rows that are computed from the rows of other pixels, top to bottom. Each band opens a reader of its own, so a row's
 * value must not depend on where its band began. What a reader gives is clamped and rounded to the shape's type.
 */
public abstract non-sealed class Stage extends Source {
    private final List<Pixels> inputs;

    protected Stage(Shape shape, Pixels... inputs) {
        super(shape);
        this.inputs = List.of(inputs);
    }

    /** A reader for one band, given one for each input. */
    protected abstract RowReader open(List<RowReader> readers);

    /** The first row of that input which a band that starts at {@code y} reads. It may lie outside the input. */
    protected int firstInputRow(int input, int y) {
        return y;
    }

    /** How many rows' worth of work a band does before its first row is ready. Bands are made tall enough to repay it. */
    protected int warmUpRows() {
        return 0;
    }

    /** An input's reader as its own stage made it, for a stage that fuses with its like. */
    protected static RowReader bare(RowReader reader) {
        return reader instanceof StoppableRows stoppable ? stoppable.rows() : reader;
    }

    /** Whether samples are only moved, or set to values that the type holds. Then nothing is rounded. */
    protected boolean movesOnly() {
        return false;
    }

    @Override
    final List<Pixels> inputs() {
        return inputs;
    }

    @Override
    final boolean isCheap() {
        return movesOnly() && inputs.stream().allMatch(Pixels::isCheap);
    }

    @Override
    final Plan plan() {
        List<Plan> plans = new ArrayList<>();
        for (Pixels input : inputs) {
            plans.add(input.plan());
        }
        return new StagePlan(plans);
    }

    private RowReader rounded(RowReader reader) {
        Shape shape = shape();
        return (y, row) -> {
            reader.read(y, row);
            for (int c = 0; c < shape.channels(); c++) {
                Samples.round(row[c], shape.width(), shape.type());
            }
        };
    }

    private final class StagePlan implements Plan {
        private final List<Plan> plans;

        StagePlan(List<Plan> plans) {
            this.plans = plans;
        }

        @Override
        public double overlap() {
            double most = 0;
            for (int i = 0; i < plans.size(); i++) {
                most = Math.max(most, plans.get(i).overlap() / pace(i));
            }
            return warmUpRows() + most;
        }

        @Override
        public double backlog() {
            double sum = 0;
            for (int i = 0; i < plans.size(); i++) {
                sum += plans.get(i).backlog() * pace(i);
            }
            return sum;
        }

        /** Rows of that input for each row of output. */
        private double pace(int input) {
            int height = shape().height();
            return Math.max(1.0, (double) firstInputRow(input, height - 1) - firstInputRow(input, 0))
                    / Math.max(1, height - 1);
        }

        @Override
        public void divide(int[] firstRows) {
            for (int i = 0; i < plans.size(); i++) {
                int last = inputs.get(i).shape().height() - 1;
                int[] mapped = new int[firstRows.length];
                for (int band = 0; band < mapped.length; band++) {
                    mapped[band] = Math.max(0, Math.min(last, firstInputRow(i, firstRows[band])));
                }
                plans.get(i).divide(mapped);
            }
        }

        @Override
        public RowReader open(int band) {
            List<RowReader> readers = new ArrayList<>();
            for (Plan plan : plans) {
                readers.add(new StoppableRows(plan.open(band), Job.current()));
            }
            RowReader reader = Stage.this.open(readers);
            return movesOnly() ? reader : rounded(reader);
        }

        @Override
        public void close(int band) {
            for (Plan plan : plans) {
                plan.close(band);
            }
        }
    }
}
