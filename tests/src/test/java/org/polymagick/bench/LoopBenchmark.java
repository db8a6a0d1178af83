package org.polymagick.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.polymagick.internal.simd.Drill;
import org.polymagick.internal.simd.Sheet;
import org.polymagick.internal.simd.Twins;

/** Times both versions of each row loop with JMH, on a row of a photo's width. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED")
public class LoopBenchmark {
    private static final int WIDTH = 2000;

    @Param("line")
    public String drill;

    @Param({"scalar", "vector"})
    public String version;

    private Runnable call;

    static void run(Pattern wanted) {
        String[] names = Twins.families().stream()
                .flatMap(LoopBenchmark::names)
                .filter(wanted.asPredicate())
                .toArray(String[]::new);
        try {
            new Runner(new OptionsBuilder()
                            .include(LoopBenchmark.class.getName())
                            .param("drill", names)
                            .shouldFailOnError(true)
                            .build())
                    .run();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Stream<String> names(Twins<?> twins) {
        return twins.drills().stream().map(Drill::name);
    }

    @Setup
    public void choose() {
        Twins.families().forEach(this::chooseFrom);
    }

    private <T> void chooseFrom(Twins<T> twins) {
        List<Drill<T>> drills = twins.drills();
        for (Drill<T> candidate : drills) {
            if (candidate.name().equals(drill)) {
                T loops = version.equals("vector") ? twins.vector().orElseThrow() : twins.scalar();
                Sheet sheet = new Sheet(WIDTH, 1);
                call = () -> candidate.run(loops, sheet);
            }
        }
    }

    @Benchmark
    public void row() {
        call.run();
    }
}
