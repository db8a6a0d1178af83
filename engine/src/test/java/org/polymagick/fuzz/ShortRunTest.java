package org.polymagick.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Trait;
import org.polymagick.testing.Jvm;
import org.polymagick.testing.Programs;
import org.polymagick.value.MagickException;

/** The short run; {@code tests/fuzz} is the long one. */
class ShortRunTest {
    private static Stream<Named<Target>> targets() {
        return Target.all().stream().map(target -> Named.of(target.name(), target));
    }

    /** Seeds that all failed would leave the fuzzer knocking at the first check. */
    @ParameterizedTest
    @MethodSource("targets")
    void mostSeedsAreValid(Target target) {
        List<byte[]> seeds = target.seeds();
        List<String> errors = new ArrayList<>();
        for (byte[] seed : target.name().equals("argv") ? seeds.subList(0, 2) : seeds) {
            try {
                target.feed(seed, new Magick(Map.of("read-folders", "none")));
            } catch (MagickException e) {
                errors.add(e.getMessage());
            }
        }
        assertTrue(!seeds.isEmpty() && errors.size() <= seeds.size() / 4, errors.toString());
    }

    @Test
    void everyDecoderOfOursIsATarget() {
        Set<String> fuzzed = new HashSet<>();
        for (Target target : CodecTarget.all()) {
            ((CodecTarget) target).formats().forEach(format -> fuzzed.add(packageOf(Catalog.format(format))));
        }
        List<String> missed = Catalog.formats().stream()
                .filter(format -> format.newCodec() instanceof Decoder && !format.has(Trait.DELEGATED))
                .filter(format -> !fuzzed.contains(packageOf(format)))
                .map(FormatSpec::name)
                .toList();
        // These two hand their text to the drawing, which is a target by itself.
        assertEquals(List.of("MVG", "TEXT"), missed);
    }

    private static String packageOf(FormatSpec format) {
        return format.newCodec().getClass().getPackageName();
    }

    /** Jazzer brings a native library for each system that it runs on. */
    @Test
    @Tag("tools")
    void aSeededRunFindsNothing(@TempDir Path corpus) throws IOException {
        Fuzzer.writeSeeds("all", corpus);
        List<String> command = Jvm.command(
                Jazzer.class,
                List.of("-Xmx512m", "-XX:+EnableDynamicAgentLoading", "-XX:+IgnoreUnrecognizedVMOptions"),
                "--target_class=" + Fuzzer.class.getName(),
                "--target_args=all",
                "--instrumentation_includes=org.polymagick.**",
                "--custom_hook_includes=org.polymagick.**",
                "--reproducer_path=" + corpus,
                "-artifact_prefix=" + corpus + "/",
                "-seed=1",
                "-runs=4000",
                corpus);
        assertEquals("", Programs.text(command.toArray()));
    }
}
