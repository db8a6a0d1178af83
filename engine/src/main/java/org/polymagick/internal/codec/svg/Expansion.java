package org.polymagick.internal.codec.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.text.Decimals;

/** Counts the elements that a drawing draws once its references are followed, which a few lines can make billions. */
final class Expansion {
    /** With what follows, enough for a plot of a million markers. */
    private static final double ALLOWED = 1_000_000;

    private static final double ALLOWED_FOR_EACH = 100;
    private static final Pattern REFERENCE = Pattern.compile("url\\(\\s*[\"']?#([^\"')\\s]+)");

    private final Map<String, Element> named = new HashMap<>();
    private final Map<Element, Double> counts = new HashMap<>();

    private Expansion() {}

    static void check(Element root) {
        Expansion expansion = new Expansion();
        root.forEach(element -> expansion.named.putIfAbsent(element.attribute("id"), element));
        expansion.named.remove("");
        double count = expansion.count(root, 1);
        if (count > ALLOWED + ALLOWED_FOR_EACH * expansion.counts.size()) {
            throw Fault.LIMIT.error("the SVG file's references expand to " + Decimals.brief(count, 3) + " elements");
        }
    }

    private double count(Element element, int depth) {
        // Until it is known, an element's count is 0.
        Double known = counts.putIfAbsent(element, 0.0);
        if (known != null) {
            return known;
        }
        Job.current().limits().check(Limit.NESTING, depth, "the SVG file, with its references,");
        double count = 1;
        for (Element part : parts(element)) {
            count += count(part, depth + 1);
        }
        counts.put(element, count);
        return count;
    }

    private List<Element> parts(Element element) {
        List<String> names = new ArrayList<>();
        if (element.attribute("href").startsWith("#") && !element.tag.equals("a")) {
            String name = element.attribute("href").substring(1);
            if (counts.getOrDefault(named.get(name), 1.0) == 0) {
                // Browsers leave out a reference to an element from inside itself, and JSVG would refuse the file.
                element.attributes.remove("href");
            }
            names.add(name);
        }
        for (String value : element.attributes.values()) {
            REFERENCE.matcher(value).results().forEach(found -> names.add(found.group(1)));
        }
        return Stream.concat(
                        element.children().stream(),
                        names.stream().filter(named::containsKey).map(named::get))
                .toList();
    }
}
