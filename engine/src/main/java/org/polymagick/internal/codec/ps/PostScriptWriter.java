package org.polymagick.internal.codec.ps;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.document.PackedSamples;
import org.polymagick.internal.codec.document.Sheet;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;

/** Writes a page for each image, in ASCII, by Adobe's Document Structuring Conventions 3.0. */
public final class PostScriptWriter {
    /** A comment line has at most 255 characters. */
    private static final int LONGEST_TITLE = 230;

    private static final int PREVIEW_LINE_BYTES = 36;
    private static final Bilevel PREVIEW_BITS = new Bilevel(ByteOrder.BIG_ENDIAN, 1);

    private final Kind kind;
    private final OutputStream out;

    /** What a file is for. */
    public enum Kind {
        /** Pages that choose their paper. */
        DOCUMENT,
        /** One picture for another document to place. */
        ENCAPSULATED,
        /** The same, with a black and white preview. */
        INTERCHANGE
    }

    /** The language level, which decides whether there is Zip compression. */
    public enum Dialect {
        LEVEL_2,
        LEVEL_3,
        /** Level 2, unless the user asks for Zip. */
        LOWEST
    }

    public PostScriptWriter(Kind kind, OutputStream out) {
        this.kind = kind;
        this.out = out;
    }

    public void write(List<Image> frames, Dialect dialect) throws IOException {
        Compression lossless = dialect == Dialect.LEVEL_3 ? Compression.ZIP : Compression.LZW;
        List<PackedSamples> packed = frames.stream()
                .map(frame -> PackedSamples.colors(frame, lossless, 8))
                .toList();
        boolean zipped = packed.stream().anyMatch(samples -> samples.compression() == Compression.ZIP);
        if (zipped && dialect == Dialect.LEVEL_2) {
            throw Fault.UNSUPPORTED.error(
                    "PostScript level 2 has no Zip compression; choose LZW, or write PS3 or EPS3");
        }
        header(frames, zipped || dialect == Dialect.LEVEL_3 ? 3 : 2);
        if (kind == Kind.INTERCHANGE) {
            preview(frames.get(0));
        }
        line("%%BeginProlog");
        line("%%EndProlog");
        for (int i = 0; i < frames.size(); i++) {
            page(i + 1, frames.get(i), packed.get(i));
        }
        line("%%Trailer");
        line("%%EOF");
    }

    private void header(List<Image> frames, int level) throws IOException {
        List<Sheet> sheets = frames.stream().map(Sheet::of).toList();
        double width = sheets.stream().mapToDouble(Sheet::width).max().orElseThrow();
        double height = sheets.stream().mapToDouble(Sheet::height).max().orElseThrow();
        line(kind == Kind.DOCUMENT ? "%!PS-Adobe-3.0" : "%!PS-Adobe-3.0 EPSF-3.0");
        line("%%Creator: PolyMagick");
        String title = Sheet.title(frames.get(0));
        if (title != null) {
            line("%%Title: " + string(title));
        }
        line("%%BoundingBox: " + wholeBox(width, height));
        line("%%HiResBoundingBox: 0 0 " + Sheet.number(width) + " " + Sheet.number(height));
        line("%%LanguageLevel: " + level);
        line("%%DocumentData: Clean7Bit");
        line("%%Pages: " + frames.size());
        line("%%EndComments");
    }

    private static String wholeBox(double width, double height) {
        return "0 0 " + (long) Math.ceil(width) + " " + (long) Math.ceil(height);
    }

    /** As much of the text as fits a line, with everything in octal that could end the string or the comment. */
    private static String string(String text) {
        StringBuilder string = new StringBuilder("(");
        for (int at = 0; at < text.length() && string.length() < LONGEST_TITLE; at = text.offsetByCodePoints(at, 1)) {
            for (byte code : Character.toString(text.codePointAt(at)).getBytes(StandardCharsets.UTF_8)) {
                boolean plain = code >= ' ' && code <= '~' && "()\\%".indexOf(code) < 0;
                string.append(plain ? Character.toString(code) : String.format(Locale.ROOT, "\\%03o", code & 0xFF));
            }
        }
        return string.append(')').toString();
    }

    private void preview(Image image) throws IOException {
        int width = image.width();
        int linesInRow = ((width + 7) / 8 + PREVIEW_LINE_BYTES - 1) / PREVIEW_LINE_BYTES;
        line("%%BeginPreview: " + width + " " + image.height() + " 1 " + (long) linesInRow * image.height());
        PREVIEW_BITS.write(Layouts.inSpace(image, Colorspace.GRAY).pixels(), 1, PostScriptWriter::previewRow, out);
        line("%%EndPreview");
    }

    private static byte[] previewRow(byte[] bits) {
        StringBuilder lines = new StringBuilder();
        for (int at = 0; at < bits.length; at += PREVIEW_LINE_BYTES) {
            int end = Math.min(bits.length, at + PREVIEW_LINE_BYTES);
            lines.append("% ").append(HexFormat.of().formatHex(bits, at, end)).append('\n');
        }
        return lines.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void page(int number, Image image, PackedSamples samples) throws IOException {
        Sheet sheet = Sheet.of(image);
        line("%%Page: " + number + " " + number);
        line("%%PageBoundingBox: " + wholeBox(sheet.width(), sheet.height()));
        if (kind == Kind.DOCUMENT) {
            line("%%BeginPageSetup");
            line("<< /PageSize [" + sheet.size() + "] >> setpagedevice");
            line("%%EndPageSetup");
        }
        line("save 1 dict begin");
        line("[" + sheet.matrix() + "] concat " + samples.deviceSpace() + " setcolorspace");
        line("/letters currentfile /ASCII85Decode filter def");
        line("<< /ImageType 1 " + samples.entries());
        line("/ImageMatrix [" + image.width() + " 0 0 -" + image.height() + " 0 " + image.height() + "]");
        String unpacking = samples.filter().isEmpty() ? "" : samples.parameters() + " " + samples.filter() + " filter";
        line("/DataSource letters " + unpacking.strip() + " >>");
        // The image stops at its last sample, so the end of the data must be read before the program goes on.
        line("{ image letters flushfile } exec");
        Ascii85OutputStream letters = new Ascii85OutputStream(out);
        samples.writeTo(letters);
        letters.finish();
        line("end restore showpage");
    }

    private void line(String text) throws IOException {
        out.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
    }
}
