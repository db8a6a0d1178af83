package org.polymagick.internal.codec.svg;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.polymagick.internal.job.Fault;

/** Settles what JSVG does not know: it makes the choice of each {@code switch}, and warns of what will be missing. */
final class Features {
    private static final Set<String> UNSUPPORTED = Set.of(
            "foreignObject",
            "flowRoot",
            "meshgradient",
            "feConvolveMatrix",
            "feImage",
            "feMorphology",
            "feSpecularLighting",
            "feTile");

    /** They hold nothing that is drawn. */
    private static final Set<String> NOTES = Set.of("title", "desc", "metadata", "script");

    private Features() {}

    static void settle(Element element) {
        element.content.removeIf(part -> part instanceof Element child && NOTES.contains(child.tag));
        if (element.tag.equals("switch")) {
            // Illustrator and draw.io put a foreignObject first, and what other programs are to draw after it.
            Optional<Element> chosen =
                    element.children().stream().filter(Features::applies).findFirst();
            element.tag = "g";
            element.content.clear();
            chosen.ifPresent(element.content::add);
        } else if (UNSUPPORTED.contains(element.tag)) {
            Fault.UNSUPPORTED.warn("the SVG's <" + element.tag + "> is not supported, and is left out");
            element.content.clear();
        }
    }

    /** The language is English everywhere, so that the picture does not depend on the locale. */
    private static boolean applies(Element choice) {
        return !choice.tag.equals("foreignObject")
                && !choice.attributes.containsKey("requiredExtensions")
                && Stream.of(choice.attributes
                                .getOrDefault("systemLanguage", "en")
                                .split(",", -1))
                        .anyMatch(language -> language.strip().matches("en(-.*)?"));
    }
}
