package org.polymagick.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.polymagick.Magick;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

/**
 * What Jazzer calls. Any input must end in an image or in a status that blames the input, and in good time. The target
 * {@code all} lets an input's first byte choose the parser.
 */
public final class Fuzzer {
    private static final double TIME_LIMIT = 2;

    /** In processor time, so that a busy machine raises no alarm. Instrumented code is several times slower. */
    private static final long MOST_NANOS = 8_000_000_000L;

    private static final Map<String, Object> RULES = Map.of(
            "area-limit",
            100_000,
            "list-area-limit",
            1_000_000,
            "frame-limit",
            50,
            "working-memory-limit",
            "64MB",
            "data-limit",
            "16MB",
            "time-limit",
            TIME_LIMIT,
            "thread-limit",
            1,
            "denied-formats",
            "delegates",
            "read-folders",
            "none",
            "write-folders",
            "none");

    private static List<Target> targets = List.of();

    private Fuzzer() {}

    /** With no arguments, lists each target and its seconds. With a target and a folder, writes the seeds there. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            Target.all().forEach(target -> System.out.println(target.name() + " " + target.seconds()));
        } else {
            writeSeeds(arguments[0], Path.of(arguments[1]));
        }
    }

    private static List<Target> named(String name) {
        List<Target> chosen = Target.all().stream()
                .filter(target -> name.equals("all") || target.name().equals(name))
                .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("there is no target '" + name + "'");
        }
        return chosen;
    }

    static void writeSeeds(String name, Path folder) throws IOException {
        List<Target> chosen = named(name);
        for (int index = 0; index < chosen.size(); index++) {
            List<byte[]> seeds = chosen.get(index).seeds();
            for (int i = 0; i < seeds.size(); i++) {
                try (OutputStream out =
                        Files.newOutputStream(folder.resolve(chosen.get(index).name() + "-seed-" + i))) {
                    out.write(chosen.size() > 1 ? new byte[] {(byte) index} : new byte[0]);
                    out.write(seeds.get(i));
                }
            }
        }
    }

    public static void fuzzerInitialize(String[] arguments) {
        targets = named(arguments[0]);
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (targets.size() == 1) {
            run(targets.get(0), input);
        } else if (input.length > 0) {
            run(targets.get(Byte.toUnsignedInt(input[0]) % targets.size()), Arrays.copyOfRange(input, 1, input.length));
        }
    }

    static void run(Target target, byte[] input) {
        long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Magick image = new Magick(RULES);
        boolean[] late = {false};
        check(() -> {
            try {
                target.feed(input, image);
            } catch (MagickException e) {
                late[0] = e.getMessage().contains("time-limit");
                throw e;
            }
        });
        long taken = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started;
        if (taken > MOST_NANOS * (late[0] ? 1 : 3)) {
            throw new AssertionError(
                    target.name() + " ran for " + taken / 1_000_000 + " ms with a time-limit of " + TIME_LIMIT + " s");
        }
    }

    /** Runs a call that may fail, though not by a fault of ours nor by using up the heap or the stack. */
    static void check(Runnable call) {
        try {
            call.run();
        } catch (MagickException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (Fault.INTERNAL.is(e)
                    || cause instanceof OutOfMemoryError
                    || (Fault.LIMIT.is(e) && cause instanceof StackOverflowError)) {
                throw new AssertionError(e.getMessage(), cause);
            }
        }
    }
}
