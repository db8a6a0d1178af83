package org.polymagick.internal.codec.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.OptionalLibrary;

/** Portable Document Format, rendered at any density and written with a page for each image. */
@Format(
        names = {"PDF", "EPDF", "AI"},
        mime = "application/pdf",
        magic = "%PDF-",
        traits = {Trait.ALPHA, Trait.CMYK, Trait.ICC, Trait.FRAMES, Trait.SNIFFED, Trait.LOSSY})
public final class PdfCodec implements Decoder, Encoder, Sniffer {
    /** Viewers allow this many stray bytes before the header and after the end, and so servers leave them. */
    private static final int SLACK = 1024;

    @Override
    public boolean recognises(ByteBuffer data) {
        return Texts.peek(data, 0, SLACK).contains("%PDF-");
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        OptionalLibrary.PDFBOX.require("reading PDF");
        int end = data.limit();
        while (end > 0 && data.get(end - 1) == 0) {
            end--;
        }
        return PdfReader.read(
                data,
                settings,
                Texts.peek(data, Math.max(0, end - SLACK), SLACK).contains("%%EOF"));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        new PdfWriter(out).write(frames);
    }
}
