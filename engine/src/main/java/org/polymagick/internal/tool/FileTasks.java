package org.polymagick.internal.tool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.job.Fault;

/** A command line whose files are each dealt with by themselves, as {@code mogrify} and {@code identify} do. */
final class FileTasks {
    /** A name with the options that are in force for it. */
    record Task(String name, List<Step> options) {
        /** A session with the settings in force, before anything is read. */
        Session prepared() {
            Session session = new Session(List.of(), Settings.NONE);
            session.runAsWritten(outermost(options).stream()
                    .filter(step -> step.is(Option.Role.SETTING) || step.is(Option.Role.LABEL))
                    .toList());
            return session;
        }
    }

    private final List<Task> tasks = new ArrayList<>();
    private final List<Step> trailing = new ArrayList<>();

    /** An option holds for all the files after it, until it is given again after one of them. */
    FileTasks(CommandLine line) {
        List<Step> inForce = List.of();
        int depth = 0;
        for (Step step : line.steps()) {
            depth += nesting(step);
            if (depth > 0 || !step.isFile()) {
                trailing.add(step);
                continue;
            } else if (!trailing.isEmpty()) {
                Set<String> again = new HashSet<>();
                trailing.forEach(each -> again.add(each.option().word()));
                again.removeAll(List.of("(", ")", "", "-define", "-set", "-limit"));
                inForce = Stream.concat(
                                inForce.stream()
                                        .filter(old ->
                                                !again.contains(old.option().word())),
                                trailing.stream())
                        .toList();
                trailing.clear();
            }
            tasks.add(new Task(step.argument(), inForce));
        }
    }

    private static int nesting(Step step) {
        return step.is("(") ? 1 : step.is(")") ? -1 : 0;
    }

    private static List<Step> outermost(List<Step> steps) {
        List<Step> outer = new ArrayList<>();
        int depth = 0;
        for (Step step : steps) {
            depth += nesting(step);
            if (depth == 0) {
                outer.add(step);
            }
        }
        return outer;
    }

    List<Task> tasks() {
        return tasks;
    }

    /** The options after the last file. */
    List<Step> trailing() {
        return trailing;
    }

    /** Runs a line that names no file, which is right only for {@code -list} and its kin. Returns whether it named none. */
    boolean ranWithoutFiles() {
        if (tasks.isEmpty() && trailing.stream().noneMatch(step -> step.is(Option.Role.COMPLETE))) {
            throw Fault.OPTION.error("the command names no file");
        } else if (tasks.isEmpty()) {
            new Session(List.of(), Settings.NONE).run(trailing);
        }
        return tasks.isEmpty();
    }
}
