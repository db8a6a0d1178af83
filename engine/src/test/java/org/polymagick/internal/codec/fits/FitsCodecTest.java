package org.polymagick.internal.codec.fits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;

class FitsCodecTest {
    /** A header with those cards, such as {@code NAXIS=2}, and its data. */
    private static String unit(String cards, String data) {
        StringBuilder header = new StringBuilder();
        for (String card : cards.split(" ", -1)) {
            header.append(String.format(Locale.ROOT, "%-8s= %-70s", (Object[]) (card + " / remark").split("=", -1)));
        }
        byte[] bytes = Hex.bytes(data);
        return String.format(Locale.ROOT, "%-2880s", header + "END")
                + new String(bytes, StandardCharsets.ISO_8859_1)
                + "\0".repeat(Cards.padding(bytes.length));
    }

    private static List<Image> read(String units) {
        return Blobs.read(Hex.after(units, ""), Attributes.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "BITPIX=16, FFF6 0000 0028, 0033FF",
        "BITPIX=16 BZERO=32768, 8000 B333 7FFF, 0033FF",
        "BITPIX=32 BSCALE=2 DATAMIN=0 DATAMAX=1D1, FFFFFFFF 00000001 00000009, 0033FF",
        "BITPIX=-32, 7FC00000 3E4CCCCD 3F19999A, 003399",
        "BITPIX=-64, 4000000000000000 4008000000000000 401C000000000000, 0033FF"
    })
    void blackAndWhiteComeFromTheHeaderTheTypeOrTheData(String cards, String data, String expected) {
        Hex.assertSamples(
                expected,
                read(unit("SIMPLE=T NAXIS=2 NAXIS1=3 NAXIS2=1 " + cards, data)).get(0));
    }

    @Test
    void imagesAreFoundInExtensionsPastTablesAndRunFromTheBottom() {
        List<Image> frames = read(unit("SIMPLE=T BITPIX=8 NAXIS=0", "")
                + unit("XTENSION='BINTABLE' BITPIX=8 NAXIS=2 NAXIS1=3000 NAXIS2=1", "00*3000")
                + unit("XTENSION='IMAGE' BITPIX=8 NAXIS=3 NAXIS1=1 NAXIS2=2 NAXIS3=2", "0102 0304"));
        assertEquals(2, frames.size());
        Hex.assertSamples("0403", frames.get(1));
    }

    @Test
    void aFileWithoutAnImageSaysSo() {
        Blobs.assertRefused(420, "tables", () -> read(unit("SIMPLE=T BITPIX=8 NAXIS=0", "")));
    }
}
