package org.polymagick.internal.delegate;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.polymagick.internal.codec.document.Sheet;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Density;

/**
 * A program and its arguments.
 *
 * @param supplier the package that has the program, or the empty text
 */
record Command(String supplier, List<String> words) {
    /** The words are the text's, between single spaces. */
    static Command of(String supplier, String words) {
        return new Command(supplier, List.of()).and(words);
    }

    /** This with more words. They are never the user's, so they hold no spaces. */
    Command and(String more) {
        return new Command(
                supplier,
                Stream.concat(words.stream(), Stream.of(more.split(" ", -1))).toList());
    }

    String program() {
        return words.get(0);
    }

    /** This with numbers in the places that a table's command leaves for them. */
    Command filled(Attributes attributes) {
        Density density = Densities.perInch(attributes, Sheet.POINTS_PER_INCH);
        String quality =
                Objects.requireNonNullElse(attributes.find(Keys.QUALITY), 75).toString();
        return new Command(
                supplier,
                words.stream()
                        .map(word -> word.replace("{quality}", quality).replace("{density}", Sheet.number(density.x())))
                        .toList());
    }
}
