package org.polymagick.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.ValueTypes;

/** Calls of every operator in the catalogue: its own example, and that with one parameter made extreme. */
public final class Examples {
    private static final Pattern PAIR = Pattern.compile("'?([\\w-]+)'?: ('[^']*'|\"[^\"]*\"|\\[[^]]*]|\\{.*}|[^,]+)");

    private static final List<Object> NUMBERS = List.of(0, -1, -1e9, 1e-300, 3000, 1e9, Integer.MAX_VALUE, 1e300);

    private static final List<Object> GEOMETRIES = List.of(
            "0x0",
            "3000x3000",
            "900000x900000",
            "2147483647x1",
            "1x500000000",
            "1000000000%",
            "0x1000000000",
            "5x5+500000000+500000000",
            "5x5-500000000-500000000",
            "5x5+2147483647-2147483647",
            "1000000000x1000000000@");

    private Examples() {}

    /** The example's arguments. A variable in it stands for {@code other}. */
    public static Map<String, Object> arguments(OperatorSpec spec, Magick other) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (Matcher pair = PAIR.matcher(spec.example()); pair.find(); ) {
            String text = pair.group(2).strip();
            boolean variable = text.matches("[a-z]\\w*") && !text.matches("true|false");
            named.put(pair.group(1), variable ? other : text.replaceAll("^['\"\\[]|['\"\\]]$", ""));
        }
        return named;
    }

    /** The example's arguments once for each extreme value of each parameter that holds numbers. */
    public static List<Map<String, Object>> extremes(OperatorSpec spec, Magick other) {
        List<Map<String, Object>> calls = new ArrayList<>();
        for (ParameterSpec parameter : spec.parameters()) {
            Map<String, Object> usual = arguments(spec, other);
            for (Object value : extremes(parameter, usual.get(parameter.name()))) {
                Map<String, Object> named = new LinkedHashMap<>(usual);
                named.put(parameter.name(), value);
                calls.add(named);
            }
        }
        return calls;
    }

    private static List<Object> extremes(ParameterSpec parameter, Object usual) {
        if (parameter.type().equals(ValueTypes.NUMBERS) && usual instanceof String list) {
            List<Object> lists = new ArrayList<>();
            NUMBERS.forEach(number -> lists.add(list.replaceFirst("[-\\d.]+\\s*$", number.toString())));
            NUMBERS.forEach(number -> lists.add(list.replaceFirst("[-\\d.]+", number.toString())));
            return lists;
        }
        return switch (parameter.type().name()) {
            case "number", "integer", "level" -> NUMBERS;
            case "geometry", "numbers", "size", "region", "density" -> GEOMETRIES;
            case "kernel" ->
                List.of("Disk:1e9", "Disk:300", "Gaussian:0x1e300", "Blur:0x9000", "Rectangle:2147483647x2");
            default -> List.of();
        };
    }
}
