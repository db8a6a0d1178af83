package org.polymagick.internal.tool;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.catalog.PolicyAttributes;
import org.polymagick.internal.catalog.Registry;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Gate;
import org.polymagick.internal.text.Names;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.value.Status;

/** Finds a tool by its name and runs it. */
public final class Tools {
    public static final List<String> NAMES = List.of(
            "convert",
            "magick",
            "mogrify",
            "identify",
            "montage",
            "composite",
            "combine",
            "compare",
            "stream",
            "xtp",
            "display",
            "animate",
            "import");

    private Tools() {}

    /** The tool with that name, or null. Only its own classes load. */
    public static @Nullable Tool named(String name) {
        return switch (name) {
            case "convert", "magick" -> new Convert();
            case "mogrify" -> new Mogrify();
            case "identify" -> new Identify();
            case "montage" -> new Montage();
            case "composite" -> new Composite(false);
            case "combine" -> new Composite(true);
            case "compare" -> new Compare();
            case "stream" -> new StreamTool();
            case "xtp" -> new Xtp();
            case "display" -> new Display(false);
            case "animate" -> new Display(true);
            case "import" -> new Import();
            default -> null;
        };
    }

    /**
     * Runs the tool that the first word names, on the calling thread and under the rules of the process.
     *
     * @param listener gets each warning and error as it comes
     */
    public static Report run(List<String> words, Consumer<Status> listener) {
        return run(words, listener, false, null);
    }

    /** The same for the launcher, whose user has asked for a tool that fetches by naming it. {@code -monitor} replaces the monitor. */
    public static Report launch(List<String> words, Consumer<Status> listener, ProgressMonitor monitor) {
        return run(words, listener, true, monitor);
    }

    private static Report run(
            List<String> words, Consumer<Status> listener, boolean launched, @Nullable ProgressMonitor monitor) {
        // ImageMagick 7 starts every tool through "magick".
        boolean prefixed = words.size() > 1 && words.get(0).equals("magick") && NAMES.contains(words.get(1));
        List<String> command = prefixed ? words.subList(1, words.size()) : words;
        String name = command.isEmpty() ? "" : command.get(0);
        Tool tool = named(name);
        if (tool == null) {
            throw Fault.OPTION.error("there is no tool '" + name + "'"
                    + Names.suggestion(name, NAMES, "; there are " + String.join(", ", NAMES)));
        }
        Report report = new Report(listener, tool.failureStatus());
        List<String> arguments = command.subList(1, command.size());
        Attributes rules = launched && tool.fetches()
                ? Attributes.NONE.with(PolicyAttributes.GATES, new PolicyAttributes.GateNames(Set.of(Gate.URL)))
                : Attributes.NONE;
        report.attempt(Rules.newJob(rules).monitoredBy(monitor), name, () -> {
            if (!arguments.isEmpty()
                    && List.of("-help", "--help", "-h", "-usage").contains(arguments.get(0))) {
                TextSink.STANDARD_OUTPUT.write(usage(name, tool));
                return;
            }
            CommandLine written = CommandLine.parse(arguments, tool.options());
            CommandLine line = launched ? tool.fromShell(written) : written;
            if (line.steps().isEmpty()) {
                TextSink.STANDARD_OUTPUT.write(usage(name, tool));
                report.conclude(1);
                return;
            }
            report.heed(line);
            Registry.privately(() -> tool.run(line, report));
        });
        return report;
    }

    /** The tool's synopsis and every option that it takes. */
    public static String usage(String name, Tool tool) {
        StringBuilder page = new StringBuilder("Usage: " + name + " " + tool.synopsis() + "\n" + tool.help() + "\n\n");
        for (Option option : tool.options().all()) {
            page.append("  ")
                    .append(option.usage())
                    .append(" ".repeat(Math.max(2, 34 - option.usage().length())));
            page.append(option.help()).append('\n');
        }
        return page.toString();
    }
}
