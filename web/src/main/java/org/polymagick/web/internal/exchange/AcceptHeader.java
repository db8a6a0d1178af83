package org.polymagick.web.internal.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The media types that a client takes, as RFC 9110 section 12.5.1 ranks them. */
final class AcceptHeader {
    private static final Pattern WEIGHT = Pattern.compile(";\\s*q\\s*=\\s*([01](?:\\.\\d*)?|\\.\\d+)");

    /** Weights have three decimals, so this breaks a tie and nothing more. */
    private static final double NAMED = 0.0001;

    private final Map<String, Double> weights = new HashMap<>();

    AcceptHeader(String header) {
        for (String range : (header.isBlank() ? "*/*" : header.toLowerCase(Locale.ROOT)).split(",", -1)) {
            Matcher weight = WEIGHT.matcher(range);
            weights.put(range.split(";", 2)[0].strip(), weight.find() ? Double.parseDouble(weight.group(1)) : 1);
        }
    }

    /** The best of the image subtypes. The earlier wins a tie, and the first is taken if the client wants none. */
    String choose(List<String> subtypes) {
        String best = subtypes.get(0);
        for (String subtype : subtypes) {
            best = weight(subtype) > weight(best) ? subtype : best;
        }
        return best;
    }

    boolean takes(String subtype) {
        return weight(subtype) > 0;
    }

    boolean names(String subtype) {
        return weights.getOrDefault("image/" + subtype, 0.0) > 0;
    }

    private double weight(String subtype) {
        Double own = weights.get("image/" + subtype);
        if (own != null) {
            return own > 0 ? own + NAMED : 0;
        }
        return weights.getOrDefault("image/*", weights.getOrDefault("*/*", 0.0));
    }
}
