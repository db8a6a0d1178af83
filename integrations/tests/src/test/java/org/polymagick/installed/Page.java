package org.polymagick.installed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The samples on a page of the manual that are marked as run by one test. */
record Page(List<String> samples) {
    static Page of(String name, Class<?> test) throws IOException {
        Pattern marked = Pattern.compile("(?s)<!-- run by: " + test.getSimpleName() + " -->\n```\\w*\n(.*?)```");
        String text = Files.readString(Workplace.ROOT.resolve("docs").resolve(name));
        return new Page(
                marked.matcher(text).results().map(found -> found.group(1)).toList());
    }

    /** The one sample that holds those words. */
    String sample(String words) {
        List<String> found =
                samples.stream().filter(each -> each.contains(words)).toList();
        assertEquals(1, found.size(), "samples with " + words);
        return found.get(0);
    }
}
