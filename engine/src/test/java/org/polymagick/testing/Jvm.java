package org.polymagick.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts another JVM on the tests' class path, for what needs a heap, a death or a system of its own. */
public final class Jvm {
    private Jvm() {}

    /** The command that runs the class's {@code main}. */
    public static List<String> command(Class<?> main, List<String> options, Object... arguments) {
        // A relative entry would mean something else in another folder.
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData"));
        command.addAll(options);
        command.addAll(List.of("-Djava.awt.headless=true", "-cp", classPath, main.getName()));
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        return command;
    }

    /** What the class's {@code main} prints. It must end with status 0. */
    public static String output(Class<?> main, List<String> options, Object... arguments) {
        return Programs.text(command(main, options, arguments).toArray());
    }
}
