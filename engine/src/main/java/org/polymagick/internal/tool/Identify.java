package org.polymagick.internal.tool;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.io.Inputs;
import org.polymagick.internal.job.Job;

/** {@code identify}. */
final class Identify implements Tool {
    @Override
    public String synopsis() {
        return "[option…] file…";
    }

    @Override
    public String help() {
        return "Describes each file in a line, by -format, or with -verbose in full. It decodes only what that needs.";
    }

    @Override
    public Options options() {
        return Options.COMMON;
    }

    @Override
    public void run(CommandLine line, Report report) {
        FileTasks files = new FileTasks(line);
        if (files.ranWithoutFiles()) {
            return;
        }
        Step describe = new Step(Objects.requireNonNull(options().find("-identify")), List.of());
        for (FileTasks.Task given : files.tasks()) {
            FileTasks.Task task = new FileTasks.Task(
                    given.name(),
                    Stream.concat(given.options().stream(), files.trailing().stream())
                            .toList());
            Session settings = task.prepared();
            report.attempt(Job.current().anew(), task.name(), () -> {
                for (Inputs.Input input : settings.within(task.name(), () -> Inputs.of(task.name()))) {
                    report.attempt(Job.current().anew(), input.name(), () -> {
                        Session session = task.prepared();
                        session.note("ping", "true");
                        session.replace(session.read(input.name()));
                        session.run(task.options());
                        session.run(List.of(describe));
                    });
                }
            });
        }
    }
}
