package org.polymagick.internal.codec.pdf;

import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.rendering.RenderDestination;
import org.polymagick.internal.codec.document.DocumentSettings;
import org.polymagick.internal.codec.document.Library;
import org.polymagick.internal.codec.document.Rendering;
import org.polymagick.internal.codec.document.Sheet;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Density;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

/** An open document, whose pages are drawn when they are read. It holds nothing but memory, so it is never closed. */
final class PdfReader {
    private static final Library PDFBOX = new Library("PDF", "org.apache.pdfbox", "org.apache.fontbox");

    private final PDDocument document;
    private final Attributes settings;
    private final StandInFonts fonts = new StandInFonts();

    private PdfReader(PDDocument document, Attributes settings) {
        this.document = document;
        this.settings = settings;
    }

    /** {@code whole} says that the file has its end mark. */
    static List<Image> read(ByteBuffer data, Attributes settings, boolean whole) {
        List<Image> pages;
        try {
            pages = PDFBOX.call(() -> new PdfReader(open(data, settings), settings).pages());
        } catch (MagickException e) {
            throw !whole && Fault.CORRUPT.is(e)
                    ? Fault.CORRUPT.error("the PDF file is truncated, and its list of pages is lost", e)
                    : e;
        }
        if (!whole) {
            Fault.CORRUPT.warn("the PDF file is truncated, so pages or parts of them may be missing");
        }
        return pages;
    }

    private static PDDocument open(ByteBuffer data, Attributes settings) throws IOException {
        String password = settings.find(DocumentSettings.PASSWORD);
        // PDFBox takes a buffer's capacity for its length, and moves in it.
        RandomAccessReadBuffer bytes = new RandomAccessReadBuffer(data.slice(0, data.limit()));
        try {
            return Loader.loadPDF(bytes, password == null ? "" : password);
        } catch (InvalidPasswordException e) {
            throw Fault.OPTION.error(
                    password == null
                            ? "the PDF file is encrypted; give its password as 'authenticate'"
                            : "the PDF file is encrypted, and 'authenticate' is not its password",
                    e);
        }
    }

    private List<Image> pages() throws IOException {
        Density density = Densities.perInch(settings, Sheet.POINTS_PER_INCH);
        List<Image> pages = new ArrayList<>();
        for (PDPage page : document.getPages()) {
            Job.current().checkpoint();
            Job.current().limits().checkFrames(pages.size() + 1L);
            pages.add(page(page, pages.size(), density));
        }
        if (pages.isEmpty()) {
            throw new IOException("it has no pages");
        }
        return pages;
    }

    private Image page(PDPage page, int index, Density density) throws IOException {
        PDRectangle box = page.getCropBox();
        boolean sideways = page.getRotation() % 180 != 0;
        float width = sideways ? box.getHeight() : box.getWidth();
        float height = sideways ? box.getWidth() : box.getHeight();
        if (!(width > 0 && height > 0)) {
            throw new IOException("page " + (index + 1) + " has no area");
        }
        double inches = page.getUserUnit() / Sheet.POINTS_PER_INCH;
        Size size = Rendering.size(width * inches * density.x(), height * inches * density.y());
        return Densities.withPerInch(
                Rendering.of(size, settings, ink -> draw(index, ink, size.width() / width, size.height() / height)),
                density);
    }

    /** PDFBox parses as it draws, through one position in the file, hence the lock. */
    private synchronized void draw(int index, Graphics2D ink, float across, float down) {
        PDFRenderer renderer = new PDFRenderer(document) {
            @Override
            protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                return new WatchfulDrawer(parameters, "page " + (index + 1) + " of the PDF");
            }
        };
        renderer.setRenderingHints(ink.getRenderingHints());
        PDFBOX.call(() -> fonts.serve(() -> {
            renderer.renderPageToGraphics(index, ink, across, down, RenderDestination.VIEW);
            return ink;
        }));
    }
}
