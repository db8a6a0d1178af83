package org.polymagick.internal.argv;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.AttributeName;
import org.polymagick.internal.catalog.AttributeSpec;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.text.Decimals;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.Names;
import org.polymagick.value.AlphaChange;
import org.polymagick.value.Colorspace;
import org.polymagick.value.DitherMethod;
import org.polymagick.value.Geometry;
import org.polymagick.value.Region;

/** The options that set attributes, and whose arguments have a syntax of their own. */
enum PropertyOption implements TabledOption {
    SET("-set name text", Role.OPERATOR, "Sets an attribute or a property of the images that there are."),
    UNSET("+set name", Role.OPERATOR, "Takes it away."),
    DEFINE("-define name=value", Role.SETTING, "Sets an attribute of a format or an operator, or a value for %[name]."),
    UNDEFINE("+define name", Role.SETTING, "Takes back a -define."),
    REPAGE("-repage geometry", Role.OPERATOR, "Sets the canvas and the offset on it; with ! the offset is added."),
    DELAY(
            "-delay ticks",
            Role.LABEL,
            "How long a frame shows: hundredths of a second, 1x25 for a 25th, or a bound such as 10<."),
    NO_DELAY("+delay", Role.LABEL, "Takes back -delay."),
    SCENE(
            "-scene number",
            Role.LABEL,
            "The first frame's number; a range such as 0-9 reads names such as image%02d.miff."),
    FILL("-fill color", Role.SETTING, "The colour to paint with, or a picture to tile."),
    QUALITY("-quality value", Role.SETTING, "The quality of a lossy file, or the effort for a PNG, from 0 to 100."),
    ALPHA("-alpha change", Role.OPERATOR, "Adds, drops or changes the alpha channel."),
    PEN("-pen color", Role.SETTING, "The same as -fill."),
    DITHER("-dither [method]", Role.SETTING, "Dithers when colours are reduced."),
    NO_DITHER("+dither", Role.SETTING, "Does not.");

    private static final String OPTION = "option:";
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");
    private static final Pattern TICKS = Pattern.compile("([\\d.]+)(?:[x/]([\\d.]+))?([<>]?)");

    @SuppressWarnings("ImmutableEnumChecker") // It holds texts and a constant.
    private final Entry entry;

    PropertyOption(String usage, Role role, String help) {
        this.entry = new Entry(usage, role, help);
    }

    @Override
    public Entry entry() {
        return entry;
    }

    @Override
    public boolean takes(String word) {
        return this == DITHER
                && Stream.of(DitherMethod.values()).anyMatch(method -> Names.isAmong(word, List.of(method.name())));
    }

    @Override
    public List<String> choices() {
        return this == ALPHA ? ValueTypes.keyword(AlphaChange.values()).choices() : List.of();
    }

    @Override
    public void run(Session session, List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        switch (this) {
            case SET -> set(session, first, arguments.get(1));
            case UNSET -> unset(session, first);
            case DEFINE ->
                define(session, first.split("=", 2)[0], first.contains("=") ? first.split("=", 2)[1] : "true");
            case UNDEFINE -> define(session, first, null);
            case REPAGE -> repage(session, first);
            case DELAY -> delay(session, first);
            case NO_DELAY -> session.forget("delay");
            case SCENE -> scene(session, first);
            case FILL, PEN -> Painting.fill(session, first);
            case QUALITY -> session.set("quality", first.replaceFirst("%$", ""));
            // On the command line, On brings back what Off has put away.
            case ALPHA -> session.change("alpha", first.equalsIgnoreCase("off") ? "Deactivate" : first);
            case DITHER -> dither(session, !first.equalsIgnoreCase("none"), first);
            case NO_DITHER -> dither(session, false, "");
        }
    }

    private static void set(Session session, String name, String text) {
        Template value = ValueTypes.TEMPLATE.convert(text);
        if (name.regionMatches(true, 0, OPTION, 0, OPTION.length())) {
            String filled = value.textFor(new ListedImage(session.frames(1), 0));
            define(session, name.substring(OPTION.length()), Literal.protect(filled));
            return;
        }
        session.forEachFrame(frame -> {
            String filled = value.textFor(frame);
            if (name.regionMatches(true, 0, "filename:", 0, "filename:".length())) {
                session.setNow(OPTION + name, Literal.protect(filled));
            } else if (name.equalsIgnoreCase("delay")) {
                session.setNow(name, ticks(filled, frame.image().get(Keys.DELAY)));
            } else if (name.equalsIgnoreCase("colorspace")) {
                session.replace(List.of(relabelled(frame.image(), filled)));
            } else if (name.equalsIgnoreCase("profile")) {
                session.operate("Profile", Map.of("name", filled));
            } else if (AttributeName.of(name).isKnown()) {
                session.setNow(name, Literal.protect(filled));
            } else {
                session.replace(List.of(frame.image().withProperty(name, filled)));
            }
        });
    }

    /** The same samples with another meaning. Only a space with another number of channels converts them. */
    private static Image relabelled(Image image, String name) {
        Colorspace space = ValueTypes.keyword(Colorspace.values()).convert(name);
        Image converted = Layouts.inSpace(image, space);
        int colors = converted.shape().colors();
        Image source = colors == 3 && image.shape().colors() == 1 ? Layouts.inSpace(image, Colorspace.SRGB) : image;
        return source.shape().colors() == colors
                ? source.withPixels(source.pixels(), converted.colorspace())
                : converted;
    }

    private static void unset(Session session, String name) {
        AttributeSpec<?> spec = AttributeName.of(name).spec();
        if (spec != null && spec.key() != null) {
            session.setNow(name, null);
        } else {
            session.replace(session.frames(1).stream()
                    .map(frame -> frame.withProperty(name, null))
                    .toList());
        }
    }

    /** A name with the prefix of a format, an operator or declared attributes is meant for us, so an unknown one is reported. */
    private static void define(Session session, String name, @Nullable String value) {
        AttributeSpec<?> spec = AttributeName.of(name).spec();
        if (spec != null && spec.type() != null) {
            session.set(name, value);
            return;
        } else if (name.equalsIgnoreCase("compose:outside-overlay")) {
            session.set("compose:clip-to-self", value == null ? null : !ValueTypes.BOOLEAN.convert(value));
            return;
        }
        String prefix = name.substring(0, name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
        List<String> known = Catalog.attributeNames();
        if (!prefix.isEmpty()
                && (Catalog.format(prefix.substring(0, prefix.length() - 1)) != null
                        || Catalog.operator(prefix.substring(0, prefix.length() - 1)) != null
                        || known.stream().anyMatch(each -> each.startsWith(prefix) || prefix.equals(each + ":")))) {
            Fault.OPTION.warn("-define " + name + " has no effect"
                    + Names.suggestion(name, known, ": there is no such attribute"));
        }
        session.set(OPTION + name, value == null ? "" : value);
    }

    private static void repage(Session session, String text) {
        Geometry page = Geometry.parse(text);
        boolean sizeless = session.has("repage") || text.startsWith("0x0");
        session.forEachFrame(frame -> {
            Region old = frame.image().page();
            boolean relative = page.has(Geometry.Flag.EXACT);
            int x = (int) Math.round(page.x(0)) + (relative || !page.hasOffset() ? old.x() : 0);
            int y = (int) Math.round(page.y(0)) + (relative || !page.hasOffset() ? old.y() : 0);
            Region stored = frame.image().get(Keys.PAGE);
            int width = (int) page.width(stored.width());
            int height = (int) page.height(page.hasSize() ? page.width(stored.height()) : stored.height());
            // Once +repage or 0x0 has left the canvas without a size, it grows to hold an image that is put further
            // out.
            boolean grows = page.hasOffset() && !relative && sizeless;
            session.replace(List.of(frame.image()
                    .with(
                            Keys.PAGE,
                            new Region(
                                    width == 0 && grows && x > 0 ? frame.image().width() + x : width,
                                    height == 0 && grows && y > 0
                                            ? frame.image().height() + y
                                            : height,
                                    x,
                                    y))));
        });
    }

    private static void delay(Session session, String text) {
        ticks(text, 0);
        session.label(Assignment.computed(
                "delay", frame -> frame.with(Keys.DELAY, ticks(text, frame.get(Keys.DELAY)))));
    }

    /** The delay that a frame gets. As in a geometry, {@code >} only lowers it and {@code <} only raises it. */
    private static int ticks(String text, int own) {
        Matcher range = RANGE.matcher(text);
        Matcher ticks = TICKS.matcher(text);
        if (range.matches()) {
            return Math.max(Integer.parseInt(range.group(1)), Math.min(Integer.parseInt(range.group(2)), own));
        } else if (!ticks.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a delay such as 20, 1x25, 10< or 10-500");
        }
        double perSecond = ticks.group(2) == null ? 100 : Decimals.parse(ticks.group(2));
        int wanted = ValueTypes.INTEGER.convert(100 * Decimals.parse(ticks.group(1)) / perSecond);
        return ticks.group(3).isEmpty()
                ? wanted
                : ticks.group(3).equals(">") ? Math.min(own, wanted) : Math.max(own, wanted);
    }

    private static void scene(Session session, String text) {
        if (RANGE.matcher(text).matches()) {
            session.note("scenes", text);
        } else {
            session.note("scene", ValueTypes.INTEGER.convert(text).toString());
        }
    }

    private static void dither(Session session, boolean on, String method) {
        session.note("dither", String.valueOf(on));
        session.set("dither", on);
        if (on && !method.isEmpty()) {
            session.set("dither-method", method);
        }
    }
}
