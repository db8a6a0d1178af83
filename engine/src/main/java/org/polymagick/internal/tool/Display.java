package org.polymagick.internal.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.view.Manner;
import org.polymagick.internal.view.Rendezvous;
import org.polymagick.internal.view.Show;
import org.polymagick.internal.view.Slide;
import org.polymagick.value.Geometry;

/** {@code display}, and {@code animate}, which plays all its files as one sequence. */
record Display(boolean isAnimation) implements Tool {
    /** What has a meaning beside {@code -remote}, where the viewer's own options apply to the files. */
    private static final List<String> SENDERS_OPTIONS =
            List.of("-remote", "-policy", "-allow", "-define", "-quiet", "-regard-warnings");

    /** The size resizes, as it always has. The offset would place a window. */
    private record WindowGeometry(String usage, String help) implements Option {
        @Override
        public Role role() {
            return Role.OPERATOR;
        }

        @Override
        public void run(Session session, List<String> arguments) {
            Geometry geometry = Geometry.parse(arguments.get(0));
            if (geometry.hasOffset()) {
                Fault.OPTION.warn("the offset in -geometry has no effect: the browser places its own window");
            }
            if (geometry.hasSize()) {
                session.operate("Resize", Map.of("geometry", arguments.get(0).replaceAll("[-+][\\d.]+", "")));
            }
        }
    }

    @Override
    public String synopsis() {
        return "[option…] file [option… file…]";
    }

    @Override
    public String help() {
        return isAnimation
                ? "Plays the frames of the files in the browser, until Quit is pressed or the page is closed."
                : "Shows each file in the browser, until Quit is pressed or the page is closed.";
    }

    @Override
    public Options options() {
        List<Option> own = new ArrayList<>(List.of(
                new WindowGeometry("-geometry geometry", "Resizes the images; an offset gives a warning."),
                new SettingOption(
                        "-nostdin", "", "true", Option.Role.SETTING, "Reads no standard input in place of a file."),
                new SettingOption("-window id", "", null, Option.Role.SETTING, "Gives an error: it is out of scope."),
                new SettingOption(
                        "-remote file",
                        "",
                        null,
                        Option.Role.SETTING,
                        "Has the viewer that was opened last show the file.")));
        own.addAll(SettingOption.noted("backdrop", "Surrounds the picture with the -background colour."));
        own.addAll(SettingOption.noted("scenes range", "The numbers to read for a name such as image%02d.miff."));
        own.addAll(SettingOption.noted(
                "update seconds", "Looks that often whether a file has changed, and shows it anew."));
        own.addAll(SettingOption.noted("title text", "What stands in place of the file's name, with % escapes."));
        own.addAll(SettingOption.noted("immutable", "Offers no editing."));
        if (isAnimation) {
            own.addAll(SettingOption.noted("pause seconds", "Waits that long before the animation repeats."));
        } else {
            own.addAll(SettingOption.noted(
                    "delay ticks", "Starts a slide show: hundredths of a second for each picture."));
            own.addAll(SettingOption.noted("loop count", "How often the slide show runs; 0 is for ever."));
        }
        return Options.COMMON.with(own);
    }

    /** With no file, a pipe or a file on standard input is shown. */
    @Override
    public CommandLine fromShell(CommandLine line) {
        boolean told = line.steps().stream()
                .anyMatch(step ->
                        step.isFile() || step.is(Option.Role.COMPLETE) || step.is("-remote") || step.is("-nostdin"));
        return told || !StandardInput.isRedirected()
                ? line
                : new CommandLine(Stream.concat(line.steps().stream(), Stream.of(Step.reading("-")))
                        .toList());
    }

    @Override
    public void run(CommandLine line, Report report) {
        FileTasks files = new FileTasks(line);
        Session settings = new FileTasks.Task("", line.steps()).prepared();
        if (settings.has("window")) {
            throw Fault.UNSUPPORTED.error(name() + " -window " + settings.given("window")
                    + ", which sets a window's background, is out of PolyMagick's scope");
        } else if (settings.has("remote")) {
            send(line, settings);
        } else if (!files.ranWithoutFiles()) {
            settings.within(name(), () -> {
                Show.checkPolicy();
                show(new Tray(files, report), settings);
                return settings;
            });
        }
    }

    private String name() {
        return isAnimation ? "animate" : "display";
    }

    private void show(Tray tray, Session settings) {
        String loop = Objects.requireNonNullElse(settings.given("loop"), "0");
        Manner manner = new Manner(
                isAnimation,
                isAnimation ? 0 : Seconds.ofDelay(settings),
                isAnimation ? 0 : settings.within("-loop", () -> ValueTypes.INTEGER.convert(loop)),
                Seconds.given(settings, "pause"),
                !isAnimation && tray.hasDirectory(),
                settings.has("immutable"),
                Objects.requireNonNullElse(settings.given("title"), ""),
                settings.has("backdrop") ? settings.settings().attributes().get(Keys.BACKGROUND) : null,
                settings.given("display"));
        double update = Seconds.given(settings, "update");
        List<Slide> slides = isAnimation ? tray.sequence() : tray.slides();
        if (!slides.isEmpty()) {
            new Show(slides, manner, update, tray::opened).run();
        }
    }

    private static void send(CommandLine line, Session settings) {
        List<String> names = new ArrayList<>();
        for (Step step : line.steps()) {
            if (step.isFile() || step.is("-remote")) {
                names.add(step.argument());
            } else if (!SENDERS_OPTIONS.contains(step.option().word())) {
                throw Fault.OPTION.error("-remote sends only names, so "
                        + step.option().word() + " would be lost; give it to the viewer when you start that");
            }
        }
        settings.within("-remote", () -> {
            Rendezvous.ofUser().send(names);
            return names;
        });
    }
}
