package org.polymagick.internal.kernel.text;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.polymagick.value.WordBreak;

/** Breaks a paragraph where Unicode allows it, putting on each line as much as fits. */
record Wrapping(Predicate<String> fits, WordBreak rule) {

    List<String> lines(String paragraph) {
        BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        words.setText(paragraph);
        letters.setText(paragraph);
        List<String> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = lastFitting(paragraph, start, words);
            if (end == start && start < paragraph.length()) {
                end = rule == WordBreak.NORMAL
                        ? words.following(start)
                        : Math.max(letters.following(start), lastFitting(paragraph, start, letters));
            }
            lines.add(paragraph.substring(start, end).stripTrailing());
            start = end;
            while (start < paragraph.length() && paragraph.charAt(start) == ' ') {
                start++;
            }
        } while (start < paragraph.length());
        return lines;
    }

    /** The last break up to which the text from {@code start} fits, or {@code start} itself. */
    private int lastFitting(String paragraph, int start, BreakIterator breaks) {
        int end = start;
        while (end < paragraph.length()) {
            int next = breaks.following(end);
            if (!fits.test(paragraph.substring(start, next).stripTrailing())) {
                break;
            }
            end = next;
        }
        return end;
    }
}
