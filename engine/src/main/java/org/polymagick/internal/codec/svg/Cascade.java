package org.polymagick.internal.codec.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.codec.svg.Selector.Place;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/**
 * Turns style sheets and {@code style} attributes into plain attributes. JSVG knows only selectors of one word, and
 * would drop in silence the rules that charts and diagrams are mostly made of.
 */
final class Cascade {
    private static final Pattern REMARK = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->");
    private static final Pattern DECLARATION =
            Pattern.compile("(?<![\\w-])([\\w-]++)\\s*+:((?:\"[^\"]*+\"|'[^']*+'|\\([^)]*+\\)?+|[^;])*+)");
    private static final Pattern PROPERTY = Pattern.compile("--.*|(?!href$|id$|class$|style$|xml)[a-z][a-z0-9-]*");
    private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*+important\\s*+$");
    private static final Pattern SCREEN = Pattern.compile("(?i)@media\\s++(?:only\\s++)?(?:screen|all)");

    private final List<Rule> rules = new ArrayList<>();
    private final Job job = Job.current();

    private record Declaration(String property, String value, boolean important) {}

    private record Rule(Selector selector, List<Declaration> declarations) {}

    private Cascade() {}

    static void apply(Element root) {
        Cascade cascade = new Cascade();
        root.forEach(element -> {
            if (element.tag.equals("style")) {
                cascade.read(REMARK.matcher(element.text()).replaceAll(" "));
                element.content.clear();
            }
        });
        cascade.rules.sort(Comparator.comparingInt(rule -> rule.selector().specificity()));
        // Selectors see the attributes as they were written, so none changes until all have matched.
        Map<Element, List<Declaration>> matched = new HashMap<>();
        cascade.match(new Place(root, null, null), matched);
        assign(root, matched, Map.of());
    }

    private void read(String sheet) {
        int start = 0;
        int at = 0;
        while (at < sheet.length()) {
            char mark = sheet.charAt(at++);
            if (mark == '{') {
                String head = sheet.substring(start, at - 1).strip();
                if (!SCREEN.matcher(head).matches()) {
                    int end = closing(sheet, at);
                    add(head, sheet.substring(at, end));
                    at = end;
                }
            }
            start = mark == '{' || mark == '}' || mark == ';' ? at : start;
        }
    }

    private static int closing(String sheet, int from) {
        int depth = 1;
        for (int at = from; at < sheet.length(); at++) {
            depth += sheet.charAt(at) == '{' ? 1 : sheet.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return sheet.length();
    }

    /** Rules for animation, web fonts, print and other special media do not apply to a still picture. */
    private void add(String selectors, String block) {
        if (selectors.startsWith("@")) {
            return;
        }
        List<Declaration> declarations = declarations(block);
        for (String text : selectors.split(",", -1)) {
            Selector selector = Selector.parse(text.strip());
            if (selector != null) {
                rules.add(new Rule(selector, declarations));
            } else {
                Fault.UNSUPPORTED.warn("the SVG's selector '" + Links.shortened(text.strip()) + "' is not supported");
            }
        }
    }

    private static List<Declaration> declarations(String block) {
        List<Declaration> found = new ArrayList<>();
        for (Matcher each = DECLARATION.matcher(block); each.find(); ) {
            String property = each.group(1).toLowerCase(Locale.ROOT);
            Matcher important = IMPORTANT.matcher(each.group(2));
            if (PROPERTY.matcher(property).matches()) {
                boolean marked = important.find();
                found.add(new Declaration(property, important.replaceFirst("").strip(), marked));
            }
        }
        return found;
    }

    private void match(Place place, Map<Element, List<Declaration>> matched) {
        job.checkpoint();
        List<Declaration> found = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.selector().matches(place)) {
                found.addAll(rule.declarations());
            }
        }
        found.addAll(
                declarations(REMARK.matcher(place.element().attribute("style")).replaceAll(" ")));
        found.sort(Comparator.comparing(Declaration::important));
        matched.put(place.element(), found);
        Place previous = null;
        for (Element child : place.element().children()) {
            previous = new Place(child, place, previous);
            match(previous, matched);
        }
    }

    private static void assign(
            Element element, Map<Element, List<Declaration>> matched, Map<String, String> inherited) {
        List<Declaration> declarations = matched.getOrDefault(element, List.of());
        Map<String, String> variables = new HashMap<>(inherited);
        declarations.stream()
                .filter(each -> each.property().startsWith("--"))
                .forEach(each -> variables.put(each.property(), CssValues.substituted(each.value(), variables)));
        element.attributes.remove("style");
        element.attributes.replaceAll((name, value) -> CssValues.plain(value, variables));
        for (Declaration each : declarations) {
            String value = CssValues.plain(each.value(), variables);
            if (each.property().equals("font")) {
                element.attributes.putAll(CssValues.font(value));
            } else if (!each.property().startsWith("--")) {
                element.attributes.put(each.property(), value);
            }
        }
        element.children().forEach(child -> assign(child, matched, variables));
    }
}
