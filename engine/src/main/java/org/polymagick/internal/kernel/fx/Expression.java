package org.polymagick.internal.kernel.fx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.VirtualPixel;

/** An expression of the fx language. */
public final class Expression {
    /** A single value may take longer than each of a picture's, and may well walk over all of its pixels. */
    private static final int MOST_ROUNDS = 1 << 25;

    private final String text;
    private final Node tree;

    private Expression(String text) {
        this.text = text;
        this.tree = Parser.parse(text);
    }

    /** Reads an expression. An error gives the position. */
    public static Expression parse(String text) {
        return new Expression(text);
    }

    /** Its value at the frame's first pixel. A colour stands for its intensity, and a statistic covers all colours. */
    public double value(ListedImage scene) {
        return value(scene, null, Chance.dice(scene.image()).fork(scene.index()));
    }

    /** Its value at the frame's first pixel in each channel of that layout. */
    public double[] pixel(ListedImage scene, Shape layout) {
        Dice dice = Chance.dice(scene.image()).fork(scene.index());
        return IntStream.range(0, layout.channels())
                .mapToDouble(c -> value(scene, Aspect.ofChannel(layout, c), dice))
                .toArray();
    }

    private double value(ListedImage scene, @Nullable Aspect channel, Dice dice) {
        Compilation compilation = new Compilation(scene, dice, false);
        Program program = compilation.compile(tree, channel);
        Lanes lanes = new Lanes(program.registers(), Feed.of(compilation, null).get(), MOST_ROUNDS);
        lanes.moveTo(0, 0, 1);
        return lanes.run(program)[0];
    }

    /**
     * The first frame with the expression's value in each chosen sample. A grey frame becomes a colour one if the value
     * depends on the channel. {@code edges} takes the place of each frame's own virtual-pixel method.
     */
    public Image render(List<Image> frames, Channels channels, @Nullable VirtualPixel edges) {
        return Chance.once(frames.get(0), (first, dice) -> {
            Compilation compilation = new Compilation(new ListedImage(frames, 0), dice, true);
            Image base = ChannelChoice.prepare(first, channels);
            Map<Integer, Program> programs = programs(compilation, base.shape(), channels);
            if (base.shape().colors() == 1
                    && programs.containsKey(0)
                    && programs.get(0).varies()) {
                base = Layouts.inSpace(base, Colorspace.SRGB);
                programs = programs(compilation, base.shape(), channels);
            }
            return base.withPixels(FxStage.of(base.pixels(), programs, compilation, edges));
        });
    }

    private Map<Integer, Program> programs(Compilation compilation, Shape shape, Channels channels) {
        boolean[] chosen = ChannelChoice.chosen(shape, channels);
        Map<Integer, Program> programs = new HashMap<>();
        for (int c = 0; c < chosen.length; c++) {
            Program before = programs.get(c - 1);
            if (chosen[c]) {
                // Black and alpha differ from the other channels even in a grey colour.
                boolean same = before != null && !before.varies() && c < Math.min(3, shape.colors());
                programs.put(c, same ? before : compilation.compile(tree, Aspect.ofChannel(shape, c)));
            }
        }
        return programs;
    }

    @Override
    public String toString() {
        return text;
    }
}
