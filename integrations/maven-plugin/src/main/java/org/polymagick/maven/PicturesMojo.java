package org.polymagick.maven;

import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.polymagick.batch.Action;
import org.polymagick.batch.BuildStep;
import org.polymagick.batch.BuildStep.Preparation;
import org.polymagick.batch.BuildStep.Task;
import org.polymagick.batch.Naming;
import org.polymagick.batch.Refusal;

/** What the goals share: which files are read and written, and when they are out of date. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
abstract class PicturesMojo extends AbstractMojo {
    /** The folder of the inputs. Its subfolders are searched too, and are kept in the output folder. */
    @Parameter(defaultValue = "${project.basedir}/src/main/images")
    File sourceDirectory;

    /** Ant patterns of the files to take, in any case. Without any, every picture is taken. */
    @Parameter
    List<String> includes = List.of();

    /** Ant patterns of the files to leave out, in any case. Names that start with a dot always are. */
    @Parameter
    List<String> excludes = List.of();

    /** The folder of the outputs. It may hold other files, which are left alone. */
    @Parameter(defaultValue = "${project.build.directory}/images")
    File outputDirectory;

    /**
     * An output's name, in which %t is the input's name without its extension, %e the extension, %f both and %% a percent
     * sign. Its extension chooses the format.
     */
    @Parameter(defaultValue = Naming.SAME)
    String outputName;

    /** Other files that go into the outputs, such as a logo or a font. A change to one makes every output again. */
    @Parameter
    List<File> with = List.of();

    /** Whether to make the outputs that are up to date too. */
    @Parameter(property = "polymagick.force", defaultValue = "false")
    boolean force;

    /** Whether to do nothing. */
    @Parameter(property = "polymagick.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true, required = true)
    File basedir;

    @Parameter(defaultValue = "${project.build.directory}/polymagick-status", readonly = true, required = true)
    File statusDirectory;

    @Parameter(defaultValue = "${mojoExecution.goal}-${mojoExecution.executionId}", readonly = true, required = true)
    String execution;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
    List<Artifact> libraries;

    /** One of the outputs that each input gets. */
    record Output(Naming naming, Preparation maker) {}

    /** The goal's outputs. It adds to the fingerprint whatever else they depend on. */
    abstract List<Output> outputs(Fingerprint fingerprint) throws Refusal;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipping the pictures");
            return;
        }
        try {
            Path folder = outputDirectory.toPath();
            Fingerprint fingerprint = new Fingerprint();
            libraries.forEach(fingerprint::addLibrary);
            for (File used : with) {
                fingerprint.addFile(used.toPath());
            }
            List<Task> tasks = tasks(outputs(fingerprint));
            OutputClaims.of(getPluginContext()).add(execution, folder, tasks);
            Path status = statusDirectory.toPath().resolve(URLEncoder.encode(execution, StandardCharsets.UTF_8));
            BuildLog log = new BuildLog(getLog(), folder);
            log.conclude(new BuildStep(folder, status, fingerprint.toString(), force).run(tasks, log));
        } catch (Refusal e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private List<Task> tasks(List<Output> outputs) throws Refusal {
        Path source = sourceDirectory.toPath();
        List<Path> inputs = new Sources(includes, excludes).in(source, outputDirectory.toPath());
        if (inputs.isEmpty()) {
            getLog().warn("No file in " + source + " is " + (includes.isEmpty() ? "a picture" : "included"));
        }
        List<Task> tasks = new ArrayList<>();
        for (Path input : inputs) {
            String name = source.relativize(input).toString().replace(File.separatorChar, '/');
            outputs.forEach(each -> tasks.add(new Task(input, each.naming().outputFor(name), each.maker())));
        }
        return tasks;
    }

    /** The action with the project's folder as its working folder, wherever Maven was started. */
    final Action inProject(Action action) {
        return new Placed(action, basedir.toPath());
    }

    private record Placed(Action action, Path workingFolder) implements Action {
        @Override
        public void run(Path input, Path output) throws Exception {
            action.run(input, output);
        }
    }
}
