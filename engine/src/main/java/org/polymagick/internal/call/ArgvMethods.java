package org.polymagick.internal.call;

import java.util.Collection;
import java.util.List;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.job.Job;

/** {@code Mogrify} with a list of command-line options. */
final class ArgvMethods {
    private ArgvMethods() {}

    /** Whether the arguments are options, in a list or one by one, and not an operator's name and its parameters. */
    static boolean areOptions(Arguments arguments) {
        Object first =
                arguments.positional().isEmpty() ? null : arguments.positional().get(0);
        return first instanceof Collection
                || (first instanceof CharSequence word && word.toString().matches("[-+].*|\\("));
    }

    /** The settings among the options stay on the frames, but not for the images that the object reads later. */
    static Outcome mogrify(ImageList list, Arguments arguments) {
        if (!arguments.named().isEmpty()) {
            throw new IllegalArgumentException("options take no named arguments");
        }
        List<String> words = ValueTypes.items(arguments.positional()).stream()
                .map(ValueTypes::text)
                .toList();
        Session session = new Session(list.frames(), list.settings());
        Job.current().announce();
        session.run(CommandLine.parse(words, Options.COMMON).steps());
        Job.current().conclude();
        list.replace(session.frames());
        return Outcome.DONE;
    }
}
