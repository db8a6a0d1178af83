package org.polymagick.internal.kernel.fx;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

/** A part of an expression's tree. The simple kinds are here; those with more to them have files of their own. */
interface Node {
    Node CURRENT_FRAME = compilation -> new Step.Constant(compilation.scene().index());
    Node FRAME_COUNT =
            compilation -> new Step.Constant(compilation.scene().frames().size());

    /** The step that computes it for the compilation's frames and channel: a constant, if that is all it comes to. */
    Step compile(Compilation compilation);

    record Literal(double value) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            return new Step.Constant(value);
        }
    }

    /** The pixel's column if {@code across}, and else its row. */
    record Coordinate(boolean across) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            return (lanes, active) -> across ? lanes.columns() : lanes.rows();
        }
    }

    record Variable(String name) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            int variable = compilation.variable(name);
            int copy = compilation.register();
            // A copy, since the variable may change before this value is used.
            return (lanes, active) -> {
                System.arraycopy(lanes.register(variable), 0, lanes.register(copy), 0, lanes.count());
                return lanes.register(copy);
            };
        }
    }

    record Assignment(String name, Node value) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            Step step = value.compile(compilation);
            int variable = compilation.variable(name);
            return (lanes, active) -> {
                double[] values = step.run(lanes, active);
                lanes.copy(values, lanes.register(variable), active);
                return values;
            };
        }
    }

    /** Statements, of which the last gives the value. */
    record Sequence(List<Node> statements) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            Step[] steps =
                    statements.stream().map(node -> node.compile(compilation)).toArray(Step[]::new);
            return (lanes, active) -> {
                for (int i = 0; i < steps.length - 1; i++) {
                    steps[i].run(lanes, active);
                }
                return steps[steps.length - 1].run(lanes, active);
            };
        }
    }

    /** One value for each channel, and 0 for those that have none. Alpha comes fourth, or fifth after black. */
    record ByChannel(List<Node> values) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            Aspect channel = compilation.channel();
            boolean inks =
                    values.size() == 5 || compilation.scene().image().shape().colors() == 4;
            int index = channel == null ? 0 : channel == Aspect.ALPHA && !inks ? 3 : channel.ordinal();
            return index < values.size() ? values.get(index).compile(compilation) : new Step.Constant(0);
        }
    }

    /** A colour that is written out. */
    record Swatch(Color color, @Nullable Aspect aspect) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            Image image = compilation.scene().image();
            boolean gray = image.shape().colors() == 1;
            Image model = Layouts.withAlpha(gray ? Paint.canvas(new Size(1, 1), Color.BLACK) : image);
            float[] samples = Paint.samples(color, model);
            float[][] pixel = new float[samples.length][];
            Arrays.setAll(pixel, c -> new float[] {samples[c]});
            boolean neutral = samples[0] == samples[1] && samples[1] == samples[2];
            Aspect wanted = aspect != null ? aspect : compilation.aspectOfColor(neutral);
            double[] value = new double[1];
            wanted.reader(model.shape().computed(), image.get(Intensities.METHOD))
                    .read(pixel, new float[1], value, 1);
            return new Step.Constant(value[0]);
        }
    }

    /** A number from 0 up to 1 that is new at each call. */
    record Rand() implements Node {
        @Override
        public Step compile(Compilation compilation) {
            int stream = compilation.randomStream();
            int calls = compilation.variable("rand()");
            int result = compilation.register();
            Dice dice = compilation.dice();
            return (lanes, active) -> {
                double[] made = lanes.register(calls);
                double[] out = lanes.register(result);
                for (int i = 0; i < lanes.count(); i++) {
                    out[i] = (dice.fork((long) made[i]).bits(lanes.x() + i, lanes.y(), stream) >>> 11) * 0x1p-53;
                    made[i] += active[i];
                }
                return out;
            };
        }
    }

    /** Its argument, whose value at the first pixel is reported as a warning. */
    record Debug(Node value, int start) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            Step step = value.compile(compilation);
            return (lanes, active) -> {
                double[] values = step.run(lanes, active);
                if (lanes.x() == 0 && lanes.y() == 0 && active[0] != 0) {
                    Fault.OPTION.warn("debug at position " + (start + 1) + " saw " + Decimals.brief(values[0]));
                }
                return values;
            };
        }
    }
}
