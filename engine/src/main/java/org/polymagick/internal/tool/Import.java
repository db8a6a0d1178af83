package org.polymagick.internal.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.InertOption;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Pause;
import org.polymagick.internal.screen.x11.Screenshot;
import org.polymagick.internal.text.Literal;

/** {@code import}: a {@code convert} whose first images are read from {@code x:}. */
final class Import implements Tool {
    /** For an output whose name tells none, as in the guide and in ImageMagick. */
    private static final String USUAL_FORMAT = "PS";

    /** With a geometry it is the operator, as in the 1999 guide. Without one it is today's switch of the same name. */
    private record Surround(String usage, String help) implements Option {
        @Override
        public Role role() {
            return Role.OPERATOR;
        }

        @Override
        public boolean takes(String word) {
            return word.matches("\\d[-+x%\\d]*");
        }

        @Override
        public void run(Session session, List<String> arguments) {
            if (!arguments.isEmpty()) {
                Objects.requireNonNull(Options.COMMON.find(word())).run(session, arguments);
            }
        }
    }

    @Override
    public String synopsis() {
        return "[option…] output";
    }

    @Override
    public String help() {
        return "Captures the screen, a window or what is chosen with the pointer, applies the options, and writes it.";
    }

    @Override
    public Options options() {
        List<Option> own = new ArrayList<>(List.of(
                new Surround("-frame [geometry]", "Captures the window manager's frame too; with a size, adds one."),
                new Surround("-border [geometry]", "Captures the window's border too; with a size, adds one."),
                new InertOption("-descend", "a window is always captured in one piece, with those within it")));
        own.addAll(SettingOption.noted("window name", "The window's title or id, or root for the whole screen."));
        own.addAll(SettingOption.noted("pause seconds", "Waits that long before each capture."));
        own.addAll(SettingOption.noted("snaps count", "Captures that many frames."));
        return Options.COMMON.with(own);
    }

    @Override
    public void run(CommandLine line, Report report) {
        boolean captures = line.lastFile() != null;
        Convert.run(line, captures ? capture(line.withoutLast().steps()) : List.of(), session -> {});
    }

    /** The settings govern the capture wherever they stand, and are then taken off, to act in their turn. */
    private static List<Image> capture(List<Step> steps) {
        Session session = new FileTasks.Task("", steps).prepared();
        steps.stream()
                .filter(step ->
                        step.option() instanceof Surround && step.arguments().isEmpty())
                .forEach(step -> session.set("x:" + step.option().word().substring(1), true));
        double pause = Seconds.given(session, "pause");
        int snaps = snaps(session);
        String source = "x:" + Literal.protect(window(session, steps));
        Settings settings = session.settings();
        return session.within("import", () -> {
            Job.current().limits().checkFrames(snaps);
            for (int i = 0; i < snaps; i++) {
                Pause.of(pause);
                session.append(session.read(source));
            }
            return session.frames().stream()
                    .map(frame -> settings.undone(frame, Settings.NONE).with(Keys.FORMAT, USUAL_FORMAT))
                    .toList();
        });
    }

    private static int snaps(Session session) {
        String given = Objects.requireNonNullElse(session.given("snaps"), "1");
        int count = session.within("-snaps", () -> ValueTypes.INTEGER.convert(given));
        if (count < 1) {
            throw Fault.OPTION.error("-snaps: give 1 or more, not " + count);
        }
        return count;
    }

    /** A rectangle with an offset says which part of the screen is meant, so nobody is asked. */
    private static String window(Session session, List<Step> steps) {
        boolean placed = steps.stream()
                .anyMatch(step -> (step.is("-crop") || step.is("-extract"))
                        && step.argument().matches(".+[-+]\\d+[-+]\\d+!?"));
        return Objects.requireNonNullElse(session.given("window"), placed ? Screenshot.ROOT : "");
    }
}
