package org.polymagick.internal.codec.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Lzw;
import org.polymagick.internal.codec.PackBits;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Compression;
import org.polymagick.value.ImageType;

/** An image's colours or its alpha, under one of the filters that PDF and PostScript share (ISO 32000-1, 7.4). */
public final class PackedSamples {
    private static final int END_OF_RUNS = 128;
    private static final int DEFAULT_EFFORT = 5;
    private static final byte SUBTRACT_LEFT = 1;
    private static final Bilevel BITS = new Bilevel(ByteOrder.BIG_ENDIAN, 0);

    private final Image image;
    private final int[] channels;
    private final Compression compression;
    private final int bits;

    private PackedSamples(Image image, int[] channels, Compression compression, int bits) {
        this.image = image;
        this.channels = channels;
        this.compression = compression;
        this.bits = bits;
    }

    /**
     * The colours, in at most that many bits. If the user chose no compression it is JPEG for an image that has a
     * quality or came from a JPEG, and else {@code lossless}.
     */
    public static PackedSamples colors(Image image, Compression lossless, int mostBits) {
        int depth = image.get(Keys.DEPTH);
        boolean bilevel = image.shape().colors() == 1 && (depth == 1 || image.get(Keys.TYPE) == ImageType.BILEVEL);
        boolean lossy = image.find(Keys.QUALITY) != null || image.get(Keys.SOURCE_COMPRESSION) == Compression.JPEG;
        Compression chosen = image.find(Keys.COMPRESSION);
        Compression compression = chosen != null ? chosen : lossy && !bilevel ? Compression.JPEG : lossless;
        int bits = compression == Compression.JPEG ? 8 : bilevel ? 1 : depth > 8 ? mostBits : 8;
        return new PackedSamples(
                image, IntStream.range(0, image.shape().colors()).toArray(), compression, bits);
    }

    /** The alpha that goes with these colours. It is never lossy. */
    public PackedSamples alpha() {
        return new PackedSamples(
                image,
                new int[] {channels.length},
                compression == Compression.JPEG ? Compression.ZIP : compression,
                Math.max(8, bits));
    }

    public Compression compression() {
        return compression;
    }

    public String deviceSpace() {
        return channels.length == 1 ? "/DeviceGray" : channels.length == 3 ? "/DeviceRGB" : "/DeviceCMYK";
    }

    /** The entries of an image's dictionary that both languages have. */
    public String entries() {
        // CMYK is stored inverted in a JPEG, as Adobe began.
        String range = compression == Compression.JPEG && channels.length == 4 ? "1 0" : "0 1";
        return "/Width " + image.width() + " /Height " + image.height() + " /BitsPerComponent " + bits + " /Decode ["
                + String.join(" ", Collections.nCopies(channels.length, range)) + "]";
    }

    /** The name of the filter that unpacks them, or the empty text. */
    public String filter() {
        return switch (compression) {
            case NONE -> "";
            case RLE -> "/RunLengthDecode";
            case LZW -> "/LZWDecode";
            case ZIP -> "/FlateDecode";
            case JPEG -> "/DCTDecode";
            default ->
                throw Fault.UNSUPPORTED.error("PDF and PostScript are not written with " + compression.keyword()
                        + " compression; choose Zip, JPEG, LZW, RLE or None");
        };
    }

    /** The filter's dictionary, or the empty text. */
    public String parameters() {
        return isPredicted()
                ? "<< /Predictor 11 /Colors " + channels.length + " /BitsPerComponent " + bits + " /Columns "
                        + image.width() + " >>"
                : "";
    }

    private boolean isPredicted() {
        return compression == Compression.ZIP && bits >= 8;
    }

    public void writeTo(OutputStream out) throws IOException {
        switch (compression) {
            case JPEG -> new JpegCodec().encode(List.of(bare()), out);
            case ZIP -> deflate(out);
            case LZW -> {
                Lzw lzw = new Lzw();
                Rows.write(image.pixels(), this::line, lzw::encode, out);
                out.write(lzw.finish());
            }
            case RLE -> {
                Rows.write(image.pixels(), row -> PackBits.pack(line(row)), out);
                out.write(END_OF_RUNS);
            }
            default -> Rows.write(image.pixels(), this::line, out);
        }
    }

    /** The colours with no metadata, which no viewer would look for inside a page. */
    private Image bare() {
        return Layouts.withoutAlpha(image)
                .withAttributes(image.attributes()
                        .settings()
                        .with(Keys.INTERLACE, null)
                        .with(Keys.SOURCE_QUALITY, image.find(Keys.SOURCE_QUALITY)));
    }

    private void deflate(OutputStream out) throws IOException {
        Integer quality = image.find(Keys.QUALITY);
        Deflater deflater = new Deflater(quality == null ? DEFAULT_EFFORT : Math.min(9, quality / 10));
        try {
            DeflaterOutputStream deflated = new DeflaterOutputStream(out, deflater, 1 << 16);
            Rows.write(image.pixels(), row -> isPredicted() ? differences(line(row)) : line(row), deflated);
            deflated.finish();
        } finally {
            deflater.end();
        }
    }

    private byte[] line(float[][] row) {
        return bits == 1
                ? BITS.pack(row, image.shape(), Lines.length(image.width(), 1, 1))
                : SampleRows.ofDepth(bits).pack(row, channels, image.width());
    }

    /** PNG's Sub filter, which needs no other row and so runs in parallel. */
    private byte[] differences(byte[] line) {
        int step = channels.length * bits / 8;
        byte[] filtered = new byte[line.length + 1];
        filtered[0] = SUBTRACT_LEFT;
        System.arraycopy(line, 0, filtered, 1, step);
        for (int i = step; i < line.length; i++) {
            filtered[i + 1] = (byte) (line[i] - line[i - step]);
        }
        return filtered;
    }
}
