package org.polymagick.internal.call;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.ValueType;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.Names;
import org.polymagick.internal.view.Manner;
import org.polymagick.internal.view.Rendezvous;
import org.polymagick.internal.view.Show;

/** {@code Display}, {@code Animate} and {@code Remote}. */
final class ViewMethods {
    private ViewMethods() {}

    /** In an animation {@code delay} and {@code loop} are the frames' attributes, and otherwise the slide show's. */
    static Outcome show(ImageList list, Arguments given, boolean animated) {
        List<@Nullable Object> positional = given.positional();
        Arguments arguments =
                positional.size() == 1 ? given.withoutPositional("server", positional.get(0)) : given.paired();
        Map<String, @Nullable Object> named = new LinkedHashMap<>(arguments.named());
        String title = take(named, "title", ValueTypes.TEXT, "");
        double delay = animated ? 0 : take(named, "delay", ValueTypes.NUMBER, 0.0) / 100;
        int rounds = animated ? 0 : take(named, "loop", ValueTypes.INTEGER, 0);
        return FileMethods.withAttributes(list, new Arguments(List.of(), named), frames -> {
            String server = frames.get(0).find(Preferences.SERVER);
            Show.of(frames, new Manner(animated, delay, rounds, 0, false, false, title, null, server))
                    .run();
            return Outcome.counted(frames.size());
        });
    }

    /** Removes an argument, however it is spelt, and gives its value. */
    private static <T> T take(Map<String, @Nullable Object> named, String name, ValueType<T> type, T otherwise) {
        T taken = otherwise;
        for (String spelling : List.copyOf(named.keySet())) {
            Object value = Names.key(spelling).equals(name) ? named.remove(spelling) : null;
            try {
                taken = value == null ? taken : type.convert(value);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("'" + name + "': " + e.getMessage(), e);
            }
        }
        return taken;
    }

    static Outcome remote(Arguments given) {
        Arguments arguments = given.unnaming("filename", "file");
        List<Object> files = ValueTypes.items(arguments.positional());
        if (files.isEmpty() || !arguments.named().isEmpty()) {
            throw new IllegalArgumentException("give the names of files, and nothing else");
        }
        Rendezvous.ofUser()
                .send(files.stream()
                        .map(file -> file instanceof Path || file instanceof File
                                ? Literal.protect(file.toString())
                                : ValueTypes.text(file))
                        .toList());
        return Outcome.DONE;
    }
}
