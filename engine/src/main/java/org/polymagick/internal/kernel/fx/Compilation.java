package org.polymagick.internal.kernel.fx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.internal.text.Decimals;

/** Turns trees into programs for a list of frames, and notes which frames they read, and how. */
final class Compilation {
    private final ListedImage scene;
    private final Dice dice;
    private final boolean streams;
    private final Set<Integer> streamed = new TreeSet<>();
    private final Set<Integer> stored = new TreeSet<>();
    private final Map<String, Integer> variables = new HashMap<>();
    private @Nullable Aspect channel;
    private int registers;
    private boolean varies;

    /** With {@code streams}, the programs run over the whole of the current frame, top to bottom. */
    Compilation(ListedImage scene, Dice dice, boolean streams) {
        this.scene = scene;
        this.dice = dice;
        this.streams = streams;
    }

    /** The program for a channel, or with null for the picture as a whole. */
    Program compile(Node tree, @Nullable Aspect wanted) {
        channel = wanted;
        registers = 0;
        varies = false;
        variables.clear();
        Step step = tree.compile(this);
        return new Program(step, registers, List.copyOf(variables.values()), varies);
    }

    /** The frames whose pixel at the current place is read, in step with the result. */
    Set<Integer> streamed() {
        return streamed;
    }

    /** The frames that are read at any place. */
    Set<Integer> stored() {
        return stored;
    }

    ListedImage scene() {
        return scene;
    }

    Dice dice() {
        return dice;
    }

    boolean isOverall() {
        return channel == null;
    }

    /** The channel that is being computed. The program then varies with it. */
    @Nullable
    Aspect channel() {
        varies = true;
        return channel;
    }

    /** What a colour stands for where no aspect of it is named. */
    Aspect aspectOfColor(boolean gray) {
        varies |= !gray;
        return channel == null ? Aspect.INTENSITY : channel;
    }

    /** Which random numbers the channel gets. Those of a grey picture keep it grey. */
    int randomStream() {
        boolean gray = scene.image().shape().colors() == 1;
        Aspect aspect = aspectOfColor(gray);
        return gray && aspect != Aspect.ALPHA ? 0 : aspect.ordinal();
    }

    int register() {
        return registers++;
    }

    int variable(String name) {
        return variables.computeIfAbsent(name, unknown -> register());
    }

    /** Notes that a frame is read, perhaps only at the current place, and tells whether it can be streamed for that. */
    boolean use(int frame, boolean here) {
        boolean inStep = streams
                && here
                && scene.frames().get(frame).size().equals(scene.image().size());
        (inStep ? streamed : stored).add(frame);
        return inStep;
    }

    /** The step for the frame that an index names. A negative one counts from the end, and a computed one wraps round. */
    Step inFrame(Token start, Node index, IntFunction<Step> stepFor) {
        int count = scene.frames().size();
        Step which = index.compile(this);
        if (which instanceof Step.Constant known) {
            if (!(known.value() >= -count && known.value() < count)) {
                throw start.error("there is no image " + Decimals.brief(known.value()) + ": the list has " + count
                        + ", numbered from 0");
            }
            return stepFor.apply(Math.floorMod((int) known.value(), count));
        }
        Step[] options = IntStream.range(0, count).mapToObj(stepFor).toArray(Step[]::new);
        int mask = register();
        int result = register();
        return (lanes, active) -> {
            double[] indexes = which.run(lanes, active);
            double[] asking = lanes.register(mask);
            for (int frame = 0; frame < count; frame++) {
                for (int i = 0; i < lanes.count(); i++) {
                    asking[i] = Math.floorMod((int) indexes[i], count) == frame ? active[i] : 0;
                }
                if (lanes.any(asking)) {
                    lanes.copy(options[frame].run(lanes, asking), lanes.register(result), asking);
                }
            }
            return lanes.register(result);
        };
    }
}
