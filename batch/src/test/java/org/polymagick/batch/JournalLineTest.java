package org.polymagick.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class JournalLineTest {
    @Provide
    Arbitrary<List<String>> fields() {
        return Arbitraries.strings()
                .withChars("\\\t\n\r né")
                .ofMaxLength(6)
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Property(seed = "1")
    void linesComeBackAsTheyWereWritten(@ForAll("fields") List<String> first, @ForAll("fields") List<String> second)
            throws IOException {
        Reader in = new StringReader(JournalLine.of(first) + JournalLine.of(second));
        assertEquals(first, JournalLine.read(in));
        assertEquals(second, JournalLine.read(in));
        assertNull(JournalLine.read(in));
    }

    @Property(seed = "2")
    void noPartOfALinePassesForOne(@ForAll("fields") List<String> fields) throws IOException {
        String line = JournalLine.of(fields);
        for (int length = 0; length < line.length(); length++) {
            assertNull(JournalLine.read(new StringReader(line.substring(0, length))));
        }
    }
}
