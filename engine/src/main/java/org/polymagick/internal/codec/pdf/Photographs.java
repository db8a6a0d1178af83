package org.polymagick.internal.codec.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.MagickException;

/**
 * Unpacks a page's JPEG images with the engine's decoder. PDFBox would pass each through a temporary file to ImageIO,
 * which checks no limit and decodes a scan in full even for a thumbnail.
 */
final class Photographs {
    private static final List<String> JPEG_FILTERS = List.of("DCTDecode", "DCT");

    private Photographs() {}

    /** The image with plain samples, fewer by at most that factor each way; or itself if it is left to PDFBox. */
    static PDImageXObject unpacked(PDImageXObject image, double reduction) throws IOException {
        // Whether CMYK is inverted, or colours are transformed, the PDF says in its own way.
        if (!"jpg".equals(image.getSuffix())
                || image.isStencil()
                || image.getColorSpace().getNumberOfComponents() == 4
                || image.getCOSObject().getObjectFromPath("DecodeParms/ColorTransform") != null) {
            return image;
        }
        Pixels pixels = decode(image).reduced(reduction).pixels();
        Shape shape = pixels.shape();
        if (shape.colors() != image.getColorSpace().getNumberOfComponents()) {
            return image;
        }
        Job.current().limits().checkMemory(3 * shape.bytes(), "an image in the PDF");
        COSStream plain = new COSStream();
        plain.addAll(image.getCOSObject());
        plain.removeItem(COSName.FILTER);
        plain.removeItem(COSName.DECODE_PARMS);
        try (OutputStream out = plain.createRawOutputStream()) {
            Rows.write(pixels, row -> SampleRows.ofDepth(8).pack(row, shape), out);
        }
        PDImageXObject result = new PDImageXObject(new PDStream(plain), null);
        result.setWidth(shape.width());
        result.setHeight(shape.height());
        result.setBitsPerComponent(8);
        result.setColorSpace(image.getColorSpace());
        return result;
    }

    private static Pixels decode(PDImageXObject image) throws IOException {
        try (InputStream in = image.createInputStream(JPEG_FILTERS)) {
            return new JpegCodec()
                    .decode(ByteBuffer.wrap(in.readAllBytes()), Attributes.NONE)
                    .get(0)
                    .pixels();
        } catch (MagickException e) {
            if (Fault.CORRUPT.is(e) || Fault.UNSUPPORTED.is(e)) {
                throw new IOException(e.status().message(), e);
            }
            throw e;
        }
    }
}
