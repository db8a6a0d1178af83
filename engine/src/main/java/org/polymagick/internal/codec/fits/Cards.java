package org.polymagick.internal.codec.fits;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.job.Job;

/** A FITS header: lines of 80 characters, in blocks of 36. */
final class Cards {
    static final int BLOCK = 2880;

    private static final int CARD = 80;
    private static final int KEY = 8;

    private final Map<String, String> values = new HashMap<>();
    private final HeaderReader in;

    /** Reads a header, and moves the reader to the data. */
    Cards(HeaderReader in) {
        this.in = in;
        for (String card = card(); !card.stripTrailing().equals("END"); card = card()) {
            if (card.charAt(KEY) == '=') {
                String value = card.substring(KEY + 1).strip();
                String[] parts = value.startsWith("'") ? value.substring(1).split("'", -1) : value.split("/", -1);
                values.putIfAbsent(card.substring(0, KEY).strip(), parts[0].strip());
            }
        }
        in.skipAtMost(padding(in.position()));
    }

    private String card() {
        Job.current().checkpoint();
        return new String(in.bytes(CARD), StandardCharsets.ISO_8859_1).replace('\0', ' ');
    }

    /** The bytes that fill the last block of that many. */
    static int padding(long bytes) {
        return Math.floorMod(-bytes, BLOCK);
    }

    /** A header with those keys and values, in that order. */
    static byte[] of(Map<String, Object> values) {
        StringBuilder text = new StringBuilder();
        values.forEach((key, value) -> text.append(String.format(Locale.ROOT, "%-8s= %20s%50s", key, value, "")));
        text.append("END");
        return text.append(" ".repeat(padding(text.length()))).toString().getBytes(StandardCharsets.US_ASCII);
    }

    String text(String key) {
        return values.getOrDefault(key, "");
    }

    double number(String key, double otherwise) {
        try {
            // Fortran writes the exponent of a double with a D.
            return text(key).isEmpty()
                    ? otherwise
                    : Double.parseDouble(text(key).replace('D', 'E'));
        } catch (NumberFormatException e) {
            throw in.damaged(key + " is '" + text(key) + "', which is no number");
        }
    }

    /** A number of things. */
    int count(String key, int otherwise) {
        double count = number(key, otherwise);
        if (!(count >= 0 && count <= Integer.MAX_VALUE)) {
            throw in.damaged(key + " is " + text(key));
        }
        return (int) count;
    }
}
