package org.polymagick.internal.tool;

import java.util.List;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.catalog.Registry;
import org.polymagick.internal.catalog.Settings;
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
        String output = line.lastFile();
        if (output == null && !line.has(Option.Role.COMPLETE)) {
            throw Fault.OPTION.error("the command must end with the name of the output file; null: is for none");
        }
        Session session = new Session(List.of(), Settings.NONE);
        session.run((output == null ? line : line.withoutLast()).steps());
        if (output != null
                && !session.hasEnded()
                && !(output.equals("null:") && session.frames().isEmpty())) {
            Registry.publicly(() -> session.write(output));
        }
    }
}
