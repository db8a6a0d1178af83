package org.polymagick.internal.tool;

import java.util.List;
import java.util.function.Consumer;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.catalog.Registry;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;

/** {@code convert}, which is also {@code magick}. */
final class Convert implements Tool {
    @Override
    public String synopsis() {
        return "[option…] file [option… file…] output";
    }

    @Override
    public String help() {
        return "Reads images, applies the options in order, and writes the result.";
    }

    @Override
    public Options options() {
        return Options.COMMON;
    }

    @Override
    public void run(CommandLine line, Report report) {
        run(line, session -> {});
    }

    /** Runs a line that ends with its output file, with {@code last} between the options and the writing. */
    static void run(CommandLine line, Consumer<Session> last) {
        run(line, List.of(), last);
    }

    /** The same on a list that starts with those frames. */
    static void run(CommandLine line, List<Image> first, Consumer<Session> last) {
        Session session = beforeOutput(line, first);
        String output = line.lastFile();
        if (output == null || session.hasEnded()) {
            return;
        }
        session.within(output, () -> {
            last.accept(session);
            return output;
        });
        if (!output.equals("null:") || !session.frames().isEmpty()) {
            Registry.publicly(() -> session.write(output));
        }
    }

    /** The session once all but the output file has run. */
    static Session beforeOutput(CommandLine line) {
        return beforeOutput(line, List.of());
    }

    private static Session beforeOutput(CommandLine line, List<Image> first) {
        if (line.lastFile() == null && !line.has(Option.Role.COMPLETE)) {
            throw Fault.OPTION.error("the command must end with the name of the output file; null: is for none");
        }
        Session session = new Session(first, Settings.NONE);
        session.run((line.lastFile() == null ? line : line.withoutLast()).steps());
        return session;
    }
}
