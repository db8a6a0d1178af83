package org.polymagick.internal.call;

import java.util.List;
import org.polymagick.internal.catalog.Application;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.operator.Measure;
import org.polymagick.value.Geometry;

/** Runs an operator on a list: directly, by name, or on a region. */
final class OperatorCalls {
    private OperatorCalls() {}

    static Outcome operate(ImageList list, OperatorSpec spec, Arguments arguments) {
        Job.current().announce();
        Object operator = spec.bind(arguments);
        List<Image> frames = spec.allowsEmpty() ? list.frames() : list.someFrames();

        return switch (spec.kind()) {
            case MEASURE -> concluded(Outcome.of(((Measure<?>) operator).measure(frames)));
            case PRODUCER -> Outcome.of(list.sibling(concluded(Application.of(operator, frames))));
            case OPERATION -> {
                list.replace(concluded(Application.of(operator, frames)));
                yield Outcome.DONE;
            }
        };
    }

    /** The result, unless the call is cancelled at its last report. */
    private static <T> T concluded(T result) {
        Job.current().conclude();
        return result;
    }

    static Outcome mogrify(ImageList list, Arguments arguments) {
        return ArgvMethods.areOptions(arguments)
                ? ArgvMethods.mogrify(list, arguments)
                : Dispatcher.guarded(list, first(arguments, "an operator's name"), arguments.rest());
    }

    /** The operator sees only the region. */
    static Outcome mogrifyRegion(ImageList list, Arguments arguments) {
        Geometry region = Geometry.parse(first(arguments, "a region, such as 40x40+5+5"));
        List<Image> frames = list.someFrames();
        ImageList parts = list.sibling(Application.parts(frames, region));
        Outcome outcome = mogrify(parts, arguments.rest());
        if (!outcome.answers()) {
            list.replace(Application.withParts(frames, region, parts.frames()));
        }
        return outcome;
    }

    private static String first(Arguments arguments, String meaning) {
        Object first =
                arguments.positional().isEmpty() ? null : arguments.positional().get(0);
        if (!(first instanceof CharSequence || first instanceof Geometry)) {
            throw new IllegalArgumentException("the first argument must be " + meaning);
        }
        return first.toString();
    }
}
