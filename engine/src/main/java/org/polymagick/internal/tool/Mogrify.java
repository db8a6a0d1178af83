package org.polymagick.internal.tool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.Registry;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Inputs;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.text.Literal;

/** {@code mogrify}. Files are converted side by side, one on each core. */
final class Mogrify implements Tool {
    /** One file to convert, and the name to write it under. */
    private record Conversion(
            FileTasks.Task task,
            Inputs.Input input,
            @Nullable Path target,
            String output) {
        boolean isInPlace() {
            return target != null && input.file() != null && target.equals(absolute(input.file()));
        }
    }

    @Override
    public String synopsis() {
        return "[option…] file…";
    }

    @Override
    public String help() {
        return "Applies the options to each file, and replaces it unless -format or -path names another.";
    }

    @Override
    public Options options() {
        return Options.COMMON
                .with(SettingOption.noted(
                        "format extension", "Writes that format, under the file's name with that extension."))
                .with(SettingOption.noted("path folder", "Writes into that folder."));
    }

    @Override
    public void run(CommandLine line, Report report) {
        FileTasks files = new FileTasks(line);
        if (files.ranWithoutFiles()) {
            return;
        } else if (!files.trailing().isEmpty()) {
            String problem =
                    files.trailing().get(0).option().word() + " stands after the last file; options must come first";
            if (files.tasks().get(0).options().isEmpty()) {
                throw Fault.OPTION.error(problem);
            }
            Fault.OPTION.warn(problem + ", so it has no effect");
        }
        List<Conversion> conversions = new ArrayList<>();
        for (FileTasks.Task task : files.tasks()) {
            Session settings = task.prepared();
            settings.within(task.name(), () -> Inputs.of(task.name()))
                    .forEach(input -> conversions.add(plan(task, input, settings)));
        }
        Map<Path, Conversion> owners = owners(conversions);
        Job job = Job.current();
        int threads = files.tasks()
                .get(0)
                .prepared()
                .within("mogrify", () -> Job.current().threads());
        // Of several files, the monitor hears only how many are done.
        Job each = (conversions.size() > 1 ? job.monitoredBy(null) : job)
                .under(job.limits(), job.policy(), Math.max(1, threads / conversions.size()));
        // The time limit is for each file, and not for all of them.
        job.under(job.limits().with(Limit.TIME, Double.POSITIVE_INFINITY), job.policy(), threads)
                .task("mogrify", conversions.size(), done -> {
                    Workers.forEach(conversions.size(), index -> {
                        Conversion conversion = conversions.get(index);
                        report.attempt(each.anew(), conversion.input().name(), () -> convert(conversion, owners));
                        done.advance(1);
                    });
                    return conversions;
                });
    }

    private static Conversion plan(FileTasks.Task task, Inputs.Input input, Session settings) {
        String format = settings.given("format");
        String folder = settings.given("path");
        if (format != null && !Catalog.requireFormat(format).isWritable()) {
            throw Fault.UNSUPPORTED.error("-format " + format + " cannot be written");
        } else if (folder != null && !Scope.file(Literal.restore(folder)).isDirectory()) {
            throw Fault.FILE.error("-path '" + Literal.restore(folder) + "' is not a folder");
        }
        Path file = input.file();
        if (file == null || file.getFileName() == null) {
            return new Conversion(
                    task, input, null, format != null && input.name().equals("-") ? format + ":-" : input.name());
        }
        String name = file.getFileName().toString();
        String renamed =
                format == null ? name : name.replaceFirst("(?<=.)\\.[^.]*(\\.(gz|bz2|Z))?$", "") + "." + format;
        Path target = folder == null ? file.resolveSibling(renamed) : Path.of(Literal.restore(folder), renamed);
        return new Conversion(task, input, absolute(target), Literal.protect(target.toString()));
    }

    private static Path absolute(Path file) {
        return Scope.resolve(file).toAbsolutePath().normalize();
    }

    /** Who may write each file: the conversion that reads it, or else the first that wants to. */
    private static Map<Path, Conversion> owners(List<Conversion> conversions) {
        Map<Path, Conversion> owners = new HashMap<>();
        conversions.stream().filter(Conversion::isInPlace).forEach(each -> owners.putIfAbsent(each.target(), each));
        conversions.stream()
                .filter(each -> each.target() != null)
                .forEach(each -> owners.putIfAbsent(each.target(), each));
        return owners;
    }

    @SuppressWarnings("ReferenceEquality") // A file that is named twice has two equal conversions.
    private static void convert(Conversion conversion, Map<Path, Conversion> owners) {
        Conversion owner = owners.getOrDefault(conversion.target(), conversion);
        String name = Literal.restore(conversion.input().name());
        if (owner != conversion) {
            throw Fault.FILE.error("'" + name + "' was left alone: '"
                    + Literal.restore(owner.input().name()) + "' is also written to '"
                    + Literal.restore(conversion.output()) + "'");
        }
        Job.current().refuseDamage();
        Registry.privately(() -> {
            Session session = conversion.task().prepared();
            session.run(List.of(Step.reading(conversion.input().name())));
            String ownFormat = session.frames().get(0).get(Keys.FORMAT);
            session.run(conversion.task().options());
            if (!session.has("format")) {
                // For a name whose extension says nothing.
                session.setNow("magick", ownFormat);
            }
            session.write(conversion.output());
        });
    }
}
