package org.polymagick.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Action;
import org.polymagick.batch.Batch;
import org.polymagick.batch.Naming;
import org.polymagick.batch.Recipe;
import org.polymagick.batch.Refusal;
import org.polymagick.batch.Report;
import org.polymagick.batch.Request;
import org.polymagick.batch.Threads;
import org.polymagick.batch.Transcript;
import org.polymagick.batch.cluster.Master;
import org.polymagick.batch.cluster.Order;
import org.polymagick.batch.cluster.Submission;
import org.polymagick.internal.text.SavedText;
import org.polymagick.scripts.Language;
import org.polymagick.scripts.ScriptFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code polymagick batch}. */
@Command(
        name = "batch",
        description = "Run a script once for each file, with input and output in scope.",
        sortOptions = false)
final class BatchCommand implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int REFUSED = 2;

    @Parameters(index = "0", paramLabel = "SCRIPT", description = "A .groovy, .js or .mjs file.")
    Path script = Path.of("");

    @Parameters(index = "1..*", paramLabel = "INPUT", description = "Files, folders and patterns.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--list", paramLabel = "FILE", description = "More inputs, one on a line; - is standard input.")
    List<String> lists = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where the outputs go; by default, out.")
    String output = "out";

    @Option(
            names = "--name",
            paramLabel = "PATTERN",
            description = "An output's name: %%t is the input's without its extension, %%e the extension, %%f both.")
    String name = Naming.SAME;

    @Option(names = "--format", paramLabel = "EXTENSION", description = "The outputs' extension, such as webp.")
    @Nullable
    String format;

    @Option(names = "--base", paramLabel = "FOLDER", description = "Keep each input's path below this folder.")
    @Nullable
    String base;

    @Option(names = "--with", paramLabel = "FILE", description = "A file that the script reads, such as a logo.")
    List<Path> others = new ArrayList<>();

    @Option(names = "--force", description = "Do the files that are up to date too.")
    boolean force;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "The files done at a time; by default, one for each core.")
    @Nullable
    Integer jobs;

    @Option(names = "--language", paramLabel = "NAME", description = "groovy or js, if the extension does not say.")
    @Nullable
    Language language;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as spark://host:7077, yarn or local[*].")
    @Nullable
    String master;

    @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A setting for Spark.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Override
    public Integer call() {
        BatchConsole console = new BatchConsole(System.out, System.err, TerminalProgress.standardErrorIsTerminal());
        try {
            Report report = run(console);
            console.report(report, output);
            return report.isSuccess() ? 0 : FAILED;
        } catch (Refusal refusal) {
            console.tell("polymagick: " + refusal.getMessage());
            return REFUSED;
        } catch (ScriptFailure failure) {
            System.err.println(failure.getMessage());
            return REFUSED;
        }
    }

    private Report run(BatchConsole console) throws Refusal, ScriptFailure {
        Language chosen = language != null ? language : Language.of(script.toString());
        if (chosen == null) {
            throw new Refusal(
                    "the language of '" + script + "' is not known; name it .groovy, .js or .mjs, or use --language");
        }
        require(!inputs.isEmpty() || !lists.isEmpty(), "give the files, folders or patterns to run the script on");
        require(jobs == null || jobs > 0, "--jobs is at least 1");
        require(jobs == null || master == null, "--jobs is not for Spark; use --conf spark.cores.max=N");
        require(settings.isEmpty() || master != null, "--conf is only for --spark");
        Submission.check(settings);
        Request request = new Request(inputs, listed(), base, output, Naming.of(name, format), force);
        Recipe recipe = Recipe.read(chosen, script, others);
        Transcript.install();
        // Also for Spark, so that a mistake in the script shows before a cluster is asked for.
        Action action = recipe.compile();
        if (master != null) {
            return SparkSetup.submission(Master.reach(master), settings).run(new Order(request, recipe), console);
        }
        int count = jobs != null ? jobs : Runtime.getRuntime().availableProcessors();
        return Batch.run(request, recipe.digest(), new Threads(count, action), console);
    }

    private static void require(boolean met, String rule) throws Refusal {
        if (!met) {
            throw new Refusal(rule);
        }
    }

    private List<String> listed() throws Refusal {
        List<String> names = new ArrayList<>();
        for (String list : lists) {
            try {
                byte[] bytes = list.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(list));
                SavedText.decode(bytes).lines().filter(line -> !line.isBlank()).forEach(names::add);
            } catch (IOException e) {
                throw new Refusal("cannot read the list '" + list + "'", e);
            } catch (IllegalArgumentException e) {
                throw new Refusal("cannot read the list '" + list + "': " + e.getMessage());
            }
        }
        return names;
    }
}
