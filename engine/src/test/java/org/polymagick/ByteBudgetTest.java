package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Trait;
import org.polymagick.value.Status;

/** PITFALLS row 19. */
class ByteBudgetTest {
    private static Stream<String> lossyFormats() {
        return Catalog.formats().stream()
                .filter(format -> format.has(Trait.LOSSY) && !format.has(Trait.DELEGATED))
                .map(FormatSpec::name);
    }

    private static byte[] blob(String format, String attribute, Object value) {
        return Magick.open("logo:[50%]")
                .imageToBlob(Map.of("magick", format, attribute, value))
                .get(0);
    }

    @ParameterizedTest
    @MethodSource("lossyFormats")
    void theBestQualityThatFitsIsChosen(String format) {
        byte[] at60 = blob(format, "quality", 60);
        byte[] fitted = blob(format, "max-bytes", at60.length);
        assertTrue(fitted.length <= at60.length && fitted.length > blob(format, "quality", 55).length);
    }

    @Test
    void aQualityThatIsSetIsNotExceeded() {
        assertArrayEquals(
                blob("jpeg", "quality", 40),
                Magick.open("logo:[50%]")
                        .imageToBlob(Map.of("magick", "jpeg", "quality", 40, "jpeg:extent", "1MB"))
                        .get(0));
    }

    @ParameterizedTest
    @CsvSource({"a.jpg,even at quality 1", "a.png,no quality to lower"})
    void ifNothingFitsTheErrorSaysSoAndNoFileIsLeft(String name, String cause, @TempDir Path folder) {
        Status status = Magick.open("logo:").Write(folder.resolve(name), Map.of("max-bytes", "0.1KB"));
        assertTrue(status.isError() && status.message().contains("max-bytes of 100"), status.message());
        assertTrue(status.message().contains(cause), status.message());
        assertEquals(0, folder.toFile().list().length);
    }
}
