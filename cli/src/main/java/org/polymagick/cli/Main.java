package org.polymagick.cli;

import java.util.List;
import java.util.Objects;
import org.polymagick.internal.attribute.OriginAttributes;
import org.polymagick.internal.tool.Tools;
import org.polymagick.scripts.Language;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
        name = "polymagick",
        description = "PerlMagick's interface for Groovy, JavaScript and jshell, in plain Java.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            RunCommand.class,
            ServeCommand.class,
            BatchCommand.class,
            ShellCommand.class,
            StudioCommand.class,
            HelpCommand.class,
            CompletionCommand.class
        })
public final class Main {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @CommandLine.Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        ClassArchive.maintain();
        int status = execute(List.of(arguments));
        System.out.flush();
        // On success the JVM ends by itself, once any threads that the script started have.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Returns the exit status. */
    static int execute(List<String> words) {
        // A plain run skips building the parser, which takes longer than a thumbnail. The second form is a #! line's.
        if (words.size() > 1 && words.get(0).equals("run") && !words.get(1).startsWith("-")) {
            return RunCommand.plain(words.subList(1, words.size()));
        } else if (!words.isEmpty() && Tools.NAMES.contains(words.get(0))) {
            return ToolCommand.run(words);
        } else if (!words.isEmpty() && Language.of(words.get(0)) != null) {
            return RunCommand.plain(words);
        } else if (words.size() == 2 && words.get(0).equals(Rehearsal.COMMAND)) {
            return Rehearsal.run(words.get(1));
        } else if (words.size() == 2 && words.get(0).equals(ClassArchive.COMMAND)) {
            return 0;
        }
        CommandLine parser = new CommandLine(new Main());
        parser.getCommandSpec().version(OriginAttributes.version());
        // The tools read their own words, and are here for the help and for "did you mean".
        for (String name : Tools.NAMES) {
            CommandLine.Model.CommandSpec tool = CommandLine.Model.CommandSpec.create();
            tool.usageMessage()
                    .description(Objects.requireNonNull(Tools.named(name)).help());
            parser.addSubcommand(name, tool);
        }
        // What follows a script's name is the script's.
        Objects.requireNonNull(parser.getSubcommands().get("run")).setStopAtPositional(true);
        return parser.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(words.isEmpty() ? new String[] {"help"} : words.toArray(String[]::new));
    }
}
