package org.polymagick.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachEncodingWithAndWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            assertEquals("ab é\nb\nc", SavedText.decode((mark + "ab é\r\nb\rc").getBytes(Charset.forName(charset))));
        }
    }

    @Test
    void aCodePageIsRefusedWithTheLine() {
        byte[] latin = "one\ntwo é!".getBytes(StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> SavedText.decode(latin))
                .getMessage()
                .startsWith("line 2"));
    }
}
