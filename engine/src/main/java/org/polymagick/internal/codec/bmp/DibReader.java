package org.polymagick.internal.codec.bmp;

import java.nio.ByteBuffer;
import java.util.Set;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Size;
import org.polymagick.value.Units;

/** Reads a device-independent bitmap: the part of a BMP file after its first 14 bytes, and what most icons hold. */
public final class DibReader {
    /** The place of the pixels when no file header gives one: right after the palette. */
    static final long NEXT = 0;

    /** OS/2 gives JPEG's number to runs of 24-bit pixels. */
    private static final int RLE24 = 4;

    private final HeaderReader in;
    private final int start;
    private final InfoHeader header;

    /** A reader for the bitmap that comes next. */
    public DibReader(HeaderReader in) {
        this.in = in;
        this.start = in.position();
        this.header = InfoHeader.read(in);
    }

    /** The picture of an icon, whose height counts the mask too. The reader is left at the mask. */
    public Image readIcon() {
        return pixels(header.height() / 2, NEXT);
    }

    /** The picture whose pixels start at that index, with its density and profile. */
    Image read(long pixelsAt) {
        Image image = pixels(header.height(), pixelsAt);
        if (header.perMetreAcross() > 0 && header.perMetreDown() > 0) {
            image = image.with(
                            Keys.DENSITY, new Density(header.perMetreAcross() / 100.0, header.perMetreDown() / 100.0))
                    .with(Keys.UNITS, Units.PIXELS_PER_CENTIMETER);
        }
        if (header.size() != InfoHeader.VERSION_5
                || !in.seek((long) start + InfoHeader.SPACE_AT).sees(InfoHeader.EMBEDDED_PROFILE)) {
            return image;
        }
        long from = start + in.seek((long) start + InfoHeader.PROFILE_AT).u32();
        long size = in.u32();
        if (from + size > in.data().limit()) {
            Fault.CORRUPT.warn("the " + in.format() + " file is truncated before the end of its colour profile");
            return image;
        }
        return size == 0
                ? image
                : Layouts.inSpace(image, Colorspace.SRGB)
                        .withProfile(Profiles.ICC, in.seek(from).bytes(size));
    }

    private Image pixels(int height, long pixelsAt) {
        int bits = header.bits();
        int compression = header.compression();
        if (compression == InfoHeader.PNG || (compression == InfoHeader.JPEG && !isRle24())) {
            return embedded(pixelsAt == NEXT ? in.position() : pixelsAt);
        }
        Size size = in.size(header.width(), Math.abs((long) height));
        boolean packed = isRle24()
                || (compression == InfoHeader.RLE8 && bits == 8)
                || (compression == InfoHeader.RLE4 && bits == 4);
        boolean masked = (compression == InfoHeader.FIELDS || compression == InfoHeader.ALPHA_FIELDS) && bits >= 16;
        if (!Set.of(1, 2, 4, 8, 16, 24, 32).contains(bits) || !(packed || masked || compression == InfoHeader.PLAIN)) {
            throw in.unsupported(
                    compression == InfoHeader.FIELDS && bits == 1
                            ? "Huffman coding"
                            : bits + " bits in a pixel and compression " + compression);
        }
        BitFields stated = masked ? masks() : null;
        int[] table = palette(pixelsAt);
        if (pixelsAt > in.position()) {
            in.seek(pixelsAt);
        }
        Lines lines = packed
                ? new BmpRuns(in.data(), size.width(), bits).lines(in, size.height())
                : Lines.plain(in, Lines.length(size.width(), bits, 4), size.height());
        PixelLayout layout = stated != null
                ? stated
                : switch (bits) {
                    case 16 -> BitFields.ARGB1555.opaque();
                    case 24 -> BitFields.BGR;
                    case 32 -> BitFields.BGRA.withAlphaIfUsed(lines, size.width());
                    default -> new IndexedLayout(PackedBits.big(packed ? 8 : bits), table);
                };
        return (height < 0 ? lines : lines.reversed())
                .image(size.width(), layout)
                .with(Keys.SOURCE_COMPRESSION, packed ? Compression.RLE : Compression.NONE);
    }

    private boolean isRle24() {
        return header.compression() == RLE24
                && header.bits() == 24
                && !Texts.matches(in.data(), in.position(), "\377\330");
    }

    private Image embedded(long from) {
        ByteBuffer file = in.data().slice(in.seek(from).position(), in.remaining());
        Decoder decoder = header.compression() == InfoHeader.PNG ? new PngCodec() : new JpegCodec();
        return decoder.decode(file, Attributes.NONE).get(0);
    }

    /** The masks are part of a long header, and follow a short one. */
    private BitFields masks() {
        int end = in.position();
        boolean alpha = header.size() >= InfoHeader.SPACE_AT || header.compression() == InfoHeader.ALPHA_FIELDS;
        in.seek((long) start + InfoHeader.CLASSIC);
        BitFields fields =
                new BitFields(PackedBits.little(header.bits()), in.i32(), in.i32(), in.i32(), alpha ? in.i32() : 0);
        in.seek(Math.max(end, in.position()));
        return fields.mask(3) == 0 ? fields.opaque() : fields;
    }

    /** A palette may be shorter than the header says, if the pixels start first. */
    private int[] palette(long pixelsAt) {
        int entry = header.size() == InfoHeader.CORE ? 3 : 4;
        int bits = header.bits();
        long count = header.colors() == 0 && bits <= 8 ? 1 << bits : Integer.toUnsignedLong(header.colors());
        if (pixelsAt >= in.position()) {
            count = Math.min(count, (pixelsAt - in.position()) / entry);
        }
        byte[] entries = in.bytes(count * entry);
        if (bits > 8 || count == 0) {
            return IndexedLayout.ramp(1 << Math.min(8, bits));
        }
        return IndexedLayout.table(
                entries, (int) Math.min(count, 1 << bits), entry == 3 ? BitFields.BGR : BitFields.BGRA.opaque());
    }
}
