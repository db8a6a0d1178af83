package org.polymagick.tests.manual

import java.util.regex.Pattern

/** A fenced block of the manual. docs/architecture.md has the rules for writing one. */
class Block {
    Page page
    int line
    String language
    String text

    /** From a comment on the line before, such as {@code <!-- run by: SomeSpec -->}: 'run by' and 'SomeSpec'. */
    String marker
    String subject

    /** The {@code text} block that comes straight after, if there is one. */
    String output

    /** The pictures that come straight after, by their paths from the page. */
    List<String> pictures = []

    /** Whether the page shows what was printed. A line of only an ellipsis stands for any lines. */
    boolean shows(String printed) {
        printed ==~ output.readLines().collect { it == '…' ? /(?:.*\n)*/ : Pattern.quote(it + '\n') }.join()
    }

    @Override
    String toString() {
        "$page:$line"
    }
}
