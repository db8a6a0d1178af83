package org.polymagick.internal.codec.bmp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.IndexPacker;
import org.polymagick.internal.codec.LinePacker;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.Spool;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;

/** Writes a device-independent bitmap, with or without the file header that makes it a BMP file. */
final class DibWriter {
    /** The version that stands for 3, or for 5 if the image needs that. */
    static final int OLDEST = 0;

    private static final int FILE_HEADER_SIZE = 14;
    private static final int SRGB = 0x7352_4742;
    private static final int PERCEPTUAL = 4;

    private final Image image;
    private final int headerSize;
    private final Compression compression;
    private final @Nullable IndexPacker indexes;
    private final BitFields fields;

    /** A writer of version 2, 3, 4 (which has the header of 5, as in ImageMagick) or {@link #OLDEST}. */
    DibWriter(Image frame, int version) {
        compression = version == 2
                ? Demands.compression(frame, "BMP2", Compression.NONE)
                : Demands.compression(
                        frame, "BMP", Compression.NONE, Compression.RLE, Compression.ZIP, Compression.JPEG);
        BitFields subtype = subtype(frame);
        if (subtype != null
                && (version == 2 || compression != Compression.NONE || (version == 3 && subtype.hasAlpha()))) {
            throw Fault.OPTION.error("bmp:subtype needs a BMP file without compression, of version 3 or, for alpha, 4");
        }
        boolean modern = version == OLDEST || version == 4;
        boolean alpha = (modern || (version == 3 && frame.get(BmpSettings.ALPHA_IN_VERSION_3)))
                && (subtype == null || subtype.hasAlpha())
                && compression != Compression.JPEG;
        Image colored = modern && frame.shape().colors() == 3 ? frame : IccConversion.toSrgb(frame);
        image = alpha ? colored : Layouts.flattened(colored);
        fields = subtype != null ? subtype : image.hasAlpha() ? BitFields.BGRA : BitFields.BGR;
        boolean needsModern = fields.hasAlpha() || image.profile(Profiles.ICC) != null;
        headerSize = version == 2
                ? InfoHeader.CORE
                : version == 4 || (modern && needsModern) ? InfoHeader.VERSION_5 : InfoHeader.CLASSIC;
        indexes = switch (compression) {
            case RLE -> IndexPacker.exact(image, 4, 8);
            case NONE -> subtype == null ? IndexPacker.of(image, 1, 4, 8) : null;
            default -> null;
        };
        if (compression == Compression.RLE && indexes == null) {
            throw Fault.OPTION.error(
                    "BMP has runs only for opaque images of at most 256 colours; set the type Palette");
        } else if (version == 2) {
            Demands.sides(image, "BMP2", 0xFFFF);
        }
    }

    private static @Nullable BitFields subtype(Image image) {
        String name = image.find(BmpSettings.SUBTYPE);
        return name == null
                ? null
                : switch (name.toUpperCase(Locale.ROOT)) {
                    case "RGB555" -> BitFields.ARGB1555.opaque();
                    case "RGB565" -> new BitFields(PackedBits.little(16), 0xF800, 0x7E0, 0x1F);
                    case "ARGB1555" -> BitFields.ARGB1555;
                    default -> new BitFields(PackedBits.little(16), 0xF00, 0xF0, 0xF, 0xF000);
                };
    }

    void write(boolean asFile, OutputStream out) throws IOException {
        LinePacker packer = indexes != null ? indexes : fields;
        Spool packed = compression == Compression.NONE ? null : compressed();
        long dataSize =
                packed != null ? packed.size() : (long) Lines.length(image.width(), packer.bits(), 4) * image.height();
        byte[] table = table();
        byte[] profile = Objects.requireNonNullElse(image.profile(Profiles.ICC), new byte[0]);
        long profileAt = headerSize + table.length + dataSize;
        int fileSize = Demands.bytes(FILE_HEADER_SIZE + profileAt + profile.length, "BMP");
        if (asFile) {
            out.write(ByteBuffer.allocate(FILE_HEADER_SIZE)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(new byte[] {'B', 'M'})
                    .putInt(fileSize)
                    .putInt(0)
                    .putInt(FILE_HEADER_SIZE + headerSize + table.length)
                    .array());
        }
        out.write(header(packer.bits(), (int) dataSize, (int) profileAt, profile.length));
        out.write(table);
        if (packed != null) {
            packed.writeTo(out);
        } else {
            packer.write(Rows.bottomUp(image.pixels()), 4, out);
        }
        out.write(profile);
    }

    private Spool compressed() throws IOException {
        Spool spool = new Spool();
        if (indexes != null) {
            int bits = indexes.bits();
            new IndexPacker(indexes.palette(), Byte.SIZE)
                    .write(Rows.bottomUp(image.pixels()), 1, line -> BmpRuns.encode(line, bits), spool);
            spool.write(BmpRuns.ending());
        } else {
            Encoder encoder = compression == Compression.ZIP ? new PngCodec() : new JpegCodec();
            encoder.encode(List.of(image.withProfile(Profiles.ICC, null)), spool);
        }
        return spool;
    }

    private int method() {
        return switch (compression) {
            case RLE -> indexes != null && indexes.bits() == 4 ? InfoHeader.RLE4 : InfoHeader.RLE8;
            case ZIP -> InfoHeader.PNG;
            case JPEG -> InfoHeader.JPEG;
            default ->
                fields.bits() == 16 || (fields.hasAlpha() && headerSize == InfoHeader.VERSION_5)
                        ? InfoHeader.FIELDS
                        : InfoHeader.PLAIN;
        };
    }

    /** What lies between the header and the pixels: the palette, or masks that the header has no room for. */
    private byte[] table() {
        if (indexes != null) {
            return headerSize == InfoHeader.CORE
                    ? indexes.table(1 << indexes.bits(), 2, 1, 0)
                    : indexes.table(1 << indexes.bits(), 2, 1, 0, -1);
        }
        return method() == InfoHeader.FIELDS && headerSize == InfoHeader.CLASSIC ? masks(3) : new byte[0];
    }

    private byte[] masks(int count) {
        ByteBuffer masks = ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
        for (int c = 0; c < count; c++) {
            masks.putInt(fields.mask(c));
        }
        return masks.array();
    }

    private byte[] header(int bits, int dataSize, int profileAt, int profileSize) {
        Density density = Densities.perInch(image.attributes());
        ByteBuffer header = new InfoHeader(
                        headerSize,
                        image.width(),
                        image.height(),
                        method() == InfoHeader.PNG || method() == InfoHeader.JPEG ? 0 : bits,
                        method(),
                        dataSize,
                        density == null ? 0 : (int) (density.x() / 0.0254 + 0.5),
                        density == null ? 0 : (int) (density.y() / 0.0254 + 0.5),
                        indexes == null ? 0 : 1 << bits)
                .bytes();
        if (headerSize == InfoHeader.VERSION_5) {
            header.put(masks(4)).putInt(SRGB).putInt(InfoHeader.PROFILE_AT - 4, PERCEPTUAL);
            if (profileSize > 0) {
                header.put(InfoHeader.SPACE_AT, InfoHeader.EMBEDDED_PROFILE.getBytes(StandardCharsets.US_ASCII));
                header.position(InfoHeader.PROFILE_AT).putInt(profileAt).putInt(profileSize);
            }
        }
        return header.array();
    }
}
