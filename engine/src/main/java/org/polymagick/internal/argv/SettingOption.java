package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.AttributeSpec;
import org.polymagick.internal.catalog.Catalog;

/**
 * An option that sets an attribute, or that only later options look at. Its {@code +} form takes it back.
 *
 * @param attribute what it sets; empty if the word is only noted in the session
 * @param fixed the value of one that takes no argument
 */
public record SettingOption(
        String usage, String attribute, @Nullable String fixed, Role role, String about) implements Option {
    /** Settings that have their attribute's name. */
    private static final String PLAIN =
            "attenuate authenticate background bias bordercolor compose depth density direction"
                    + " endian extract family fill filter font fuzz gravity highlight-color intensity intent interlace"
                    + " interline-spacing interpolate interword-spacing kerning loop lowlight-color mattecolor alpha-color"
                    + " pointsize precision quality sampling-factor seed size stretch stroke strokewidth linewidth style"
                    + " tile-offset transparent-color undercolor box units virtual-pixel weight word-break max-bytes policy"
                    + " red-primary green-primary blue-primary white-point";

    static List<SettingOption> all() {
        List<SettingOption> all = new ArrayList<>();
        for (String name : PLAIN.split(" ", -1)) {
            all.addAll(setting(name + " value", name, Role.SETTING));
        }
        all.addAll(setting("format text", "info:format", Role.SETTING));
        all.addAll(setting("display server", "server", Role.SETTING));
        all.addAll(setting("screen", "x:screen", Role.SETTING));
        all.addAll(setting("silent", "x:silent", Role.SETTING));
        all.addAll(setting("orient value", "orientation", Role.LABEL));
        for (String usage : List.of("caption text", "comment text", "dispose method", "label text", "page geometry")) {
            all.addAll(setting(usage, usage.substring(0, usage.indexOf(' ')), Role.LABEL));
        }
        for (String name : List.of("adjoin", "antialias", "black-point-compensation", "monitor", "verbose")) {
            all.add(new SettingOption("-" + name, name, "true", Role.SETTING, ""));
            all.add(new SettingOption("+" + name, name, "false", Role.SETTING, ""));
        }
        all.addAll(List.of(
                new SettingOption("-compress type", "compression", null, Role.SETTING, ""),
                new SettingOption("+compress", "compression", "None", Role.SETTING, ""),
                new SettingOption("-type type", "type", null, Role.OPERATOR, ""),
                new SettingOption("-matte", "alpha", "Set", Role.OPERATOR, ""),
                new SettingOption("+matte", "alpha", "Off", Role.OPERATOR, ""),
                new SettingOption("+gamma value", "gamma", null, Role.OPERATOR, ""),
                new SettingOption("-monochrome", "monochrome", "true", Role.OPERATOR, ""),
                new SettingOption("+repage", "page", "0x0+0+0", Role.OPERATOR, "")));
        all.addAll(noted("affine matrix", "The transform for -draw, -annotate and -transform."));
        all.addAll(noted("align type", "Where -annotate puts a text's start: Left, Center or Right."));
        all.addAll(noted("channel names", "The channels that later operators change."));
        all.addAll(noted("encoding type", "The encoding of -annotate's text."));
        all.addAll(noted("features distance", "Has -identify measure texture at that distance."));
        all.addAll(noted("metric type", "How -compare measures the distortion."));
        all.addAll(noted("moments", "Has -identify give moments and the perceptual hash."));
        all.addAll(noted("ping", "Reads only the headers of files, as far as the command allows."));
        all.addAll(noted("quantize colorspace", "The space in which -colors compares colours."));
        all.addAll(noted("quiet", "Prints no warnings."));
        all.addAll(noted("regard-warnings", "Fails on a warning too."));
        all.addAll(noted("region geometry", "The rectangle that later operators change."));
        all.addAll(noted("respect-parentheses", "Settings inside parentheses end with them."));
        all.addAll(noted("tile file", "The picture that -draw and -annotate fill with."));
        all.addAll(noted("treedepth bits", "The bits of each channel that -colors tells apart."));
        all.addAll(noted("unique", "Has -identify count the colours, however many there are."));
        return all;
    }

    private static List<SettingOption> setting(String usage, String attribute, Role role) {
        return pair(usage, attribute, role, "");
    }

    /** Both forms of an option whose word later steps find with {@link Session#given}. */
    public static List<SettingOption> noted(String usage, String help) {
        return pair(usage, "", Role.SETTING, help);
    }

    private static List<SettingOption> pair(String usage, String attribute, Role role, String help) {
        String name = usage.split(" ", 2)[0];
        return List.of(
                new SettingOption(
                        "-" + usage, attribute, name.equals(usage) || usage.endsWith("]") ? "true" : null, role, help),
                new SettingOption("+" + name, attribute, null, role, "Takes back -" + name + "."));
    }

    @Override
    public String help() {
        AttributeSpec<?> spec = attribute.isEmpty() ? null : Catalog.attribute(attribute);
        String help = !about.isEmpty() ? about : spec == null ? "Sets " + attribute + "." : spec.help();
        return fixed == null || attribute.isEmpty() ? help : "Sets " + attribute + " to " + fixed + ". " + help;
    }

    /** An optional argument is a count or an offset. */
    @Override
    public boolean takes(String word) {
        return usage.endsWith("]") && word.matches("[-+x\\d]{2,}|\\d");
    }

    @Override
    public List<String> choices() {
        AttributeSpec<?> spec = attribute.isEmpty() || arity() == 0 ? null : Catalog.attribute(attribute);
        return spec == null || spec.type() == null ? List.of() : spec.type().choices();
    }

    @Override
    public void run(Session session, List<String> arguments) {
        String value = arguments.isEmpty() ? fixed : arguments.get(0);
        boolean off = value == null || (word().startsWith("+") && "false".equals(value));
        session.note(word().substring(1), off ? null : value);
        if (attribute.isEmpty()) {
            return;
        } else if (role == Role.OPERATOR) {
            session.change(attribute, value);
        } else if (role == Role.SETTING) {
            session.set(attribute, value);
        } else if (value != null) {
            session.label(Session.assignment(attribute, value));
        } else {
            session.forget(attribute);
            if (attribute.equals("page") && !session.hasSourcesAhead()) {
                session.setNow(attribute, "0x0+0+0");
            }
        }
    }
}
