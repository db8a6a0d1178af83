package org.polymagick.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Refusal;

/** Runs a convert line on each picture that is not up to date. */
@Mojo(name = "convert", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class ConvertMojo extends PicturesMojo {
    /**
     * The options of convert, with a shell's quotes. {input} and {output} stand for the two files, which otherwise come
     * first and last. Without a line, a picture only changes its format.
     */
    @Parameter
    String line = "";

    /**
     * Names, each with values between commas. Each combination of values is one output, and {name} stands for the value in
     * the line and in outputName.
     */
    @Parameter
    Map<String, @Nullable String> variants = Map.of();

    /** Called by Maven. */
    public ConvertMojo() {}

    @Override
    List<Output> outputs(Fingerprint fingerprint) throws Refusal {
        List<Output> outputs = new ArrayList<>();
        for (Variant variant : Variant.combinations(variants, outputName)) {
            ConvertLine command = ConvertLine.parse(line, variant, basedir.toPath());
            fingerprint.add(line).add(outputName).add(variant.toString());
            for (Path named : command.namedFiles(basedir.toPath())) {
                fingerprint.addFile(named);
            }
            outputs.add(new Output(variant.naming(outputName), () -> inProject(command)));
        }
        return outputs;
    }
}
