package org.polymagick.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import jdk.jshell.tool.JavaShellToolBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code polymagick shell}. */
@Command(name = "shell", description = "Start jshell with the Java API imported.")
final class ShellCommand implements Callable<Integer> {
    private static final String IMPORTS = "import org.polymagick.*;\nimport org.polymagick.value.*;\n";

    /** Held here because a logger forgets its level once nothing refers to it. */
    private static final Logger PREFERENCES = Logger.getLogger("java.util.prefs");

    @Parameters(paramLabel = "FILE", description = "Snippets to run first; - reads them from standard input.")
    List<String> files = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        if (!Stream.of("jdk.jshell", "jdk.compiler")
                .allMatch(name -> ModuleLayer.boot().findModule(name).isPresent())) {
            System.err.println("polymagick: '" + System.getProperty("java.home")
                    + "' has no jshell; install a JDK, or correct JAVA_HOME");
            return 1;
        }
        // Saving the history would otherwise announce the folder that it makes.
        PREFERENCES.setLevel(Level.SEVERE);
        Path startup = Files.writeString(Files.createTempFile("polymagick", ".jsh"), IMPORTS);
        startup.toFile().deleteOnExit();
        // Snippets run in this JVM, which already has the launcher's options.
        List<String> options = new ArrayList<>(List.of(
                "--execution",
                "local",
                "--class-path",
                System.getProperty("java.class.path"),
                "--startup",
                "DEFAULT",
                "--startup",
                startup.toString()));
        options.addAll(files);
        return JavaShellToolBuilder.builder().start(options.toArray(String[]::new));
    }
}
