package org.polymagick.internal.operator.color;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operation;

/** Runs an operator as a script would, from its name and {@code name=value} pairs. */
final class Calls {
    private Calls() {}

    static List<Image> on(List<Image> frames, String call) {
        String[] words = call.split(" ", -1);
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i++) {
            named.put(words[i].split("=", 2)[0], words[i].split("=", 2)[1]);
        }
        return ((Operation) Catalog.operator(words[0]).bind(new Arguments(List.of(), named))).apply(frames);
    }

    static Image on(Image image, String call) {
        return on(List.of(image), call).get(0);
    }

    static int[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    }
}
