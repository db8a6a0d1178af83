package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

/** The options that print, write, or govern the command as a whole. */
enum ControlOption implements TabledOption {
    WRITE("-write file", Role.OPERATOR, "Writes the images as they are now, and goes on."),
    WRITE_COPY("+write file", Role.OPERATOR, "The same: writing never changes an image."),
    PRINT("-print text", Role.OPERATOR, "Prints a text, with its % escapes filled in from the first image."),
    SCRIPT("-script file", Role.COMPLETE, "Takes options from a file, or for - from standard input."),
    EXIT("-exit", Role.COMPLETE, "Stops, and writes no output file."),
    LIST("-list name", Role.COMPLETE, "Prints the formats, fonts, limits or keywords; -list list names the lists."),
    VERSION("-version", Role.COMPLETE, "Prints the version."),
    ALLOW("-allow kind", Role.SETTING, "Lets names reach beyond plain files: pipe, url or indirect."),
    LIMIT("-limit name amount", Role.SETTING, "Sets a limit, such as area 100MP or time 30."),
    CACHE("-cache megabytes", Role.SETTING, "Sets the memory limit, past which pixels go to disk."),
    NOOP("-noop", Role.SETTING, "Does nothing."),
    DEBUG("-debug [events]", Role.SETTING, "The same as -verbose, unless the events are None."),
    NO_DEBUG("+debug", Role.SETTING, "The same as +verbose.");

    private static final Pattern EVENTS = Pattern.compile(
            "(?i)(?:(?:all|none|accelerate|annotate|blob|cache|coder|command"
                    + "|configure|deprecate|draw|exception|locale|module|pixel|policy|resource|trace|transform|user|wand|x11),?)+");

    @SuppressWarnings("ImmutableEnumChecker") // It holds texts and a constant.
    private final Entry entry;

    ControlOption(String usage, Role role, String help) {
        this.entry = new Entry(usage, role, help);
    }

    @Override
    public Entry entry() {
        return entry;
    }

    @Override
    public boolean takes(String word) {
        return this == DEBUG && EVENTS.matcher(word).matches();
    }

    @Override
    public void run(Session session, List<String> arguments) {
        switch (this) {
            case WRITE, WRITE_COPY -> session.write(arguments.get(0));
            case PRINT -> print(session, arguments.get(0));
            case SCRIPT -> session.note("script", arguments.get(0));
            case NOOP -> {}
            case EXIT -> session.end();
            case LIST -> TextSink.STANDARD_OUTPUT.write(Listings.of(arguments.get(0)));
            case VERSION -> TextSink.STANDARD_OUTPUT.write(Listings.version());
            case ALLOW -> allow(session, arguments.get(0));
            case LIMIT -> limit(session, arguments.get(0), arguments.get(1));
            case CACHE -> limit(session, "memory", arguments.get(0).replaceFirst("^[\\d.]+$", "$0MiB"));
            case DEBUG ->
                session.set("verbose", arguments.isEmpty() || !arguments.get(0).equalsIgnoreCase("none"));
            case NO_DEBUG -> session.set("verbose", false);
        }
    }

    private static void print(Session session, String text) {
        List<Image> frames =
                session.frames().isEmpty() ? List.of(Paint.canvas(new Size(1, 1), Color.WHITE)) : session.frames();
        TextSink.STANDARD_OUTPUT.write(ValueTypes.TEMPLATE.convert(text).textFor(new ListedImage(frames, 0)));
    }

    private static void allow(Session session, String kinds) {
        List<String> all = new ArrayList<>(List.of(kinds));
        Job.current().policy().gates().forEach(gate -> all.add(gate.name()));
        session.set("allow", all);
    }

    private static void limit(Session session, String name, String amount) {
        if (Names.isAmong(name, List.of("file", "throttle"))) {
            Fault.OPTION.warn("-limit " + name + " has no effect: no file stays open, and no work is slowed down");
        } else {
            session.set(name + "-limit", amount);
        }
    }
}
