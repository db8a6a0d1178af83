package org.polymagick.internal.codec.png;

import static org.polymagick.internal.codec.png.ChunkWriter.bytes;
import static org.polymagick.internal.codec.png.ChunkWriter.ints;
import static org.polymagick.internal.codec.png.ChunkWriter.latin1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.value.Density;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

/** Writes the attributes of an image as ancillary chunks, all before the image data, where every reader looks. */
final class MetadataWriter {
    /** Printable Latin-1 with single spaces inside, 79 characters at most (section 11.3.3.1). */
    private static final Pattern KEYWORD = Pattern.compile("(?! )(?!.*  )[ -~\\xA1-\\xFF]{1,79}(?<! )");

    /** Properties that describe another file, or spell out a block that is written whole. */
    private static final Pattern DERIVED = Pattern.compile("(?i)(png|jpeg|gif|exif|icc):");

    /** Shorter texts gain nothing from compression. */
    private static final int LONG_TEXT = 1024;

    private final Layout layout;
    private final Image image;
    private final ChunkWriter chunks;

    MetadataWriter(Layout layout, ChunkWriter chunks) {
        this.layout = layout;
        this.image = layout.image();
        this.chunks = chunks;
    }

    void writeBeforePalette() {
        byte[] icc = image.profile(Profiles.ICC);
        if (icc != null) {
            chunks.write("iCCP", latin1("icc\0\0"), deflate(icc));
        } else {
            ColorimetryChunks.write(image, chunks);
            image.get(MetadataReader.DISPLAY_CHUNKS).forEach((name, body) -> chunks.write(name, body));
        }
    }

    void writeAfterPalette() {
        if (image.attributes().has(Keys.BACKGROUND)) {
            background(Rgba.of(image.get(Keys.BACKGROUND).withAlpha(1)));
        }
        density();
        Region page = image.page();
        if (!page.equals(new Region(image.width(), image.height(), 0, 0))) {
            Region stored = image.get(Keys.PAGE);
            chunks.write("caNv", ints(stored.width(), stored.height(), page.x(), page.y()));
        }
        byte[] exif = Exif.blockFor(image);
        if (exif != null) {
            chunks.write("eXIf", exif);
        }
        image.get(Keys.PROFILES).forEach(this::profile);
        image.get(Keys.PROPERTIES).forEach((name, text) -> {
            if (!DERIVED.matcher(name).lookingAt()) {
                // The specification registers the keyword with a capital.
                text(name.equals("comment") ? "Comment" : name, text);
            }
        });
    }

    /** The background is only a hint, so it never forces a larger colour type: it is left out where it does not fit. */
    private void background(long color) {
        Palette palette = layout.palette();
        if (palette != null) {
            int index = palette.indexOf(Rgba.toBytePrecision(color));
            if (index >= 0) {
                chunks.write("bKGD", bytes(index));
            }
            return;
        }
        long rounded = layout.depth() == 16 ? color : Rgba.toBytePrecision(color);
        int step = 0xFFFF / layout.header().maximum();
        boolean gray = layout.type().isGray();
        if (!gray || (Rgba.toColor(rounded).isGray() && Rgba.channel(rounded, 0) % step == 0)) {
            ByteBuffer body = ByteBuffer.allocate(gray ? 2 : 6);
            for (int c = 0; body.hasRemaining(); c++) {
                body.putShort((short) (Rgba.channel(rounded, c) / step));
            }
            chunks.write("bKGD", body.array());
        }
    }

    private void density() {
        Density density = image.find(Keys.DENSITY);
        if (density != null) {
            Units units = image.get(Keys.UNITS);
            double scale =
                    switch (units) {
                        case UNDEFINED -> 1;
                        case PIXELS_PER_INCH -> 100 / Densities.CENTIMETERS_PER_INCH;
                        case PIXELS_PER_CENTIMETER -> 100;
                    };
            chunks.write(
                    "pHYs",
                    ints((int) (density.x() * scale + 0.5), (int) (density.y() * scale + 0.5)),
                    bytes(units == Units.UNDEFINED ? 0 : 1));
        }
    }

    private void profile(String name, byte[] block) {
        if (name.equalsIgnoreCase(Profiles.XMP)) {
            chunks.write("iTXt", latin1(MetadataReader.XMP_KEYWORD), new byte[5], block);
        } else if (!name.equalsIgnoreCase(Profiles.ICC) && !name.equalsIgnoreCase(Profiles.EXIF)) {
            text(RawProfile.KEYWORD + name, RawProfile.text(name, block));
        }
    }

    private void text(String keyword, String text) {
        if (!KEYWORD.matcher(keyword).matches()) {
            Fault.OPTION.warn("'" + keyword + "' is not written: a name in a PNG is 1 to 79 Latin-1 characters");
            return;
        }
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        boolean compressed = utf8.length >= LONG_TEXT;
        byte[] body = compressed ? deflate(utf8) : utf8;
        if (text.chars().anyMatch(c -> c == 0 || c > 127)) {
            chunks.write("iTXt", latin1(keyword), bytes(0, compressed ? 1 : 0, 0, 0, 0), body);
        } else {
            chunks.write(compressed ? "zTXt" : "tEXt", latin1(keyword), new byte[compressed ? 2 : 1], body);
        }
    }

    private static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return deflated.toByteArray();
    }
}
