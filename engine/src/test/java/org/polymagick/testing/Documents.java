package org.polymagick.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Small documents, written by hand. */
public final class Documents {
    private Documents() {}

    public static byte[] svg(String attributes, String content) {
        return ("<svg xmlns='http://www.w3.org/2000/svg' " + attributes + ">" + content + "</svg>")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A PDF of one page with those entries and that drawing. More objects are numbered from 5. */
    public static byte[] pdf(String page, String drawing, String... more) {
        List<String> objects = new ArrayList<>(List.of(
                "<< /Type /Catalog /Pages 2 0 R >>",
                "<< /Type /Pages /Count 1 /Kids [3 0 R] >>",
                "<< /Type /Page /Parent 2 0 R /Contents 4 0 R " + page + " >>",
                stream("", drawing)));
        objects.addAll(List.of(more));
        StringBuilder file = new StringBuilder("%PDF-1.6\n");
        StringBuilder table = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            table.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        return (file.toString() + table + "trailer\n<< /Root 1 0 R /Size " + (objects.size() + 1) + " >>\nstartxref\n"
                        + file.length() + "\n%%EOF\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    public static String stream(String entries, String data) {
        return "<< " + entries + " /Length " + data.length() + " >>\nstream\n" + data + "\nendstream";
    }

    /** A PDF with a word in a font that it does not hold. */
    public static byte[] pdfWithText(String font) {
        return pdf(
                "/MediaBox [0 0 80 30] /Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /" + font
                        + " >> >> >>",
                "BT /F 20 Tf 5 8 Td (Hello) Tj ET");
    }
}
