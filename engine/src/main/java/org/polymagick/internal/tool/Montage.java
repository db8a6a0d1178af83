package org.polymagick.internal.tool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.value.Geometry;

/** {@code montage}. */
final class Montage implements Tool {
    /** Each gives Montage's parameter of the same name, and takes its help from there. */
    private static final List<String> USAGES = List.of(
            "geometry geometry",
            "tile columnsxrows",
            "mode name",
            "title text",
            "frame geometry",
            "border pixels",
            "borderwidth pixels",
            "shadow",
            "texture file",
            "transparent color");

    @Override
    public String synopsis() {
        return "[option…] file… output";
    }

    @Override
    public String help() {
        return "Lays images out as the tiles of a contact sheet.";
    }

    @Override
    public Options options() {
        OperatorSpec operator = Objects.requireNonNull(Catalog.operator("Montage"));
        List<Option> own = new ArrayList<>();
        for (String usage : USAGES) {
            ParameterSpec parameter = Objects.requireNonNull(operator.parameter(usage.split(" ", 2)[0]));
            own.addAll(SettingOption.noted(usage, "Montage's " + parameter.name() + ": " + parameter.help() + "."));
        }
        own.addAll(SettingOption.noted("transparency color", "The same as -transparent."));
        own.addAll(SettingOption.noted("scenes range", "The numbers to read for a name such as image%02d.miff."));
        return Options.COMMON.with(own);
    }

    @Override
    public void run(CommandLine line, Report report) {
        Convert.run(line, session -> {
            Map<String, @Nullable Object> values = new HashMap<>();
            for (String name : List.of("geometry", "tile", "mode", "title", "frame", "shadow", "texture", "gravity")) {
                values.put(name, session.given(name));
            }
            if (!session.has("gravity") && !"concatenate".equalsIgnoreCase(session.given("mode"))) {
                values.put("gravity", "Center");
            }
            String border = session.given(session.has("border") ? "border" : "borderwidth");
            values.put(
                    "borderwidth",
                    border == null ? null : Geometry.parse(border).width(0));
            values.put("transparent", session.given(session.has("transparent") ? "transparent" : "transparency"));
            if (!session.has("shadow") && line.steps().stream().anyMatch(step -> step.is("+shadow"))) {
                values.put("shadow", false);
            }
            session.note("region", null);
            session.operate("Montage", values);
            session.replace(
                    session.frames().stream().map(session.settings()::governing).toList());
            // These would otherwise reach only the tiles, and be lost with them.
            for (String name : List.of("comment", "page")) {
                if (session.has(name)) {
                    session.setNow(name, session.given(name));
                }
            }
            if (line.steps().stream().anyMatch(step -> step.is("-matte"))) {
                session.setNow("matte", true);
            }
        });
    }
}
