package org.polymagick.internal.codec.png;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.MetadataBudget;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

/** Collects the ancillary chunks of a file as attributes. One that cannot be read is skipped with a warning. */
final class MetadataReader {
    /**
     * The bodies of the chunks that say how to display the samples, by name. They change no sample, and go back into a
     * PNG as they came.
     */
    static final Key<SortedMap<String, byte[]>> DISPLAY_CHUNKS = Key.fact(Collections.emptySortedMap());

    static final String XMP_KEYWORD = "XML:com.adobe.xmp";

    private final Header header;
    private final SortedMap<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final SortedMap<String, byte[]> profiles = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final SortedMap<String, byte[]> display = new TreeMap<>();
    private Attributes attributes = Attributes.NONE;
    private int backgroundIndex = -1;
    private long inflated;

    MetadataReader(Header header) {
        this.header = header;
    }

    void take(String name, ByteBuffer body) {
        try {
            switch (name) {
                case "gAMA" -> attributes = ColorimetryChunks.readGamma(body, attributes);
                case "cHRM" -> attributes = ColorimetryChunks.readPoints(body, attributes);
                case "sRGB", "cICP" -> display.put(name, rest(body));
                case "iCCP" -> {
                    terminated(body);
                    profiles.put(Profiles.ICC, inflate(skip(body, 1)));
                }
                case "eXIf" -> profiles.put(Profiles.EXIF, Exif.withoutPrefix(rest(body)));
                case "tEXt" -> text(terminated(body), rest(body));
                case "zTXt" -> text(terminated(body), inflate(skip(body, 1)));
                case "iTXt" -> internationalText(body);
                case "pHYs" -> density(body.getInt(), body.getInt(), body.get() == 1);
                case "bKGD" -> background(body);
                case "oFFs" -> offset(body.getInt(), body.getInt(), body.get() == 0);
                case "vpAg" -> page(body.getInt(), body.getInt(), page().x(), page().y());
                case "caNv" -> page(body.getInt(), body.getInt(), body.getInt(), body.getInt());
                default -> {}
            }
        } catch (BufferUnderflowException e) {
            Fault.CORRUPT.warn("the PNG chunk " + name + " is ignored: it is too short");
        } catch (DataFormatException e) {
            Fault.CORRUPT.warn("the PNG chunk " + name + " is ignored: " + e.getMessage());
        }
    }

    Image attachTo(Image image) {
        // ImageMagick stamps the time and spells out fields of the blocks. Such copies would go stale.
        properties.keySet().removeAll(Set.of("date:create", "date:modify", "date:timestamp"));
        for (String block : profiles.keySet()) {
            properties.subMap(block + ":", block + ";").clear();
        }
        Attributes all = attributes
                .with(Keys.PROPERTIES, Collections.unmodifiableSortedMap(properties))
                .with(Keys.PROFILES, Collections.unmodifiableSortedMap(profiles))
                .with(DISPLAY_CHUNKS, profiles.containsKey(Profiles.ICC) ? null : display);
        List<Color> colormap = image.find(Keys.COLORMAP);
        if (colormap != null && backgroundIndex >= 0 && backgroundIndex < colormap.size()) {
            all = suggesting(all, colormap.get(backgroundIndex).withAlpha(1));
        }
        Image described = image.withAttributes(image.attributes().withAll(all));
        byte[] exif = profiles.get(Profiles.EXIF);
        return exif == null ? described : Exif.attach(described, exif);
    }

    private void internationalText(ByteBuffer body) throws DataFormatException {
        String keyword = terminated(body);
        boolean compressed = body.get() != 0;
        terminated(skip(body, 1)); // The language
        terminated(body); // The keyword in that language
        text(keyword, compressed ? inflate(body) : rest(body));
    }

    private void text(String keyword, byte[] text) throws DataFormatException {
        if (keyword.equals(XMP_KEYWORD)) {
            profiles.put(Profiles.XMP, text);
        } else if (keyword.startsWith(RawProfile.KEYWORD)) {
            RawProfile.read(keyword, text, profiles);
        } else if (!keyword.isEmpty()) {
            properties.put(keyword, Texts.decode(text));
        }
    }

    private void density(int across, int down, boolean perMeter) {
        if (across > 0 && down > 0) {
            double scale = perMeter ? 100 : 1;
            attributes = attributes
                    .with(Keys.DENSITY, new Density(across / scale, down / scale))
                    .with(Keys.UNITS, perMeter ? Units.PIXELS_PER_CENTIMETER : Units.UNDEFINED);
        }
    }

    private void background(ByteBuffer body) {
        if (header.type() == ColorType.PALETTE) {
            backgroundIndex = Byte.toUnsignedInt(body.get());
            return;
        }
        double red = level(body);
        Color color = header.type().isGray() ? Color.rgb(red, red, red) : Color.rgb(red, level(body), level(body));
        attributes = suggesting(attributes, color);
    }

    private static Attributes suggesting(Attributes attributes, Color background) {
        return attributes.with(Keys.BACKGROUND, background).with(Keys.SOURCE_BACKGROUND, background);
    }

    private double level(ByteBuffer body) {
        return (double) Short.toUnsignedInt(body.getShort()) / header.maximum();
    }

    private void offset(int x, int y, boolean inPixels) {
        if (inPixels) {
            page(page().width(), page().height(), x, y);
        }
    }

    private Region page() {
        return attributes.get(Keys.PAGE);
    }

    private void page(int width, int height, int x, int y) {
        attributes = attributes.with(Keys.PAGE, new Region(Math.max(0, width), Math.max(0, height), x, y));
    }

    private byte[] inflate(ByteBuffer body) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(body);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            byte[] buffer = new byte[4096];
            while (!inflater.finished()) {
                int count = inflater.inflate(buffer);
                inflated += count;
                MetadataBudget.check(inflated);
                if (count == 0 && !inflater.finished()) {
                    throw new DataFormatException("its compressed data ends early");
                }
                out.write(buffer, 0, count);
            }
            return out.toByteArray();
        } finally {
            inflater.end();
        }
    }

    /** Reads Latin-1 text up to and with a zero byte. */
    private static String terminated(ByteBuffer body) {
        StringBuilder text = new StringBuilder();
        for (byte next = body.get(); next != 0; next = body.get()) {
            text.append((char) Byte.toUnsignedInt(next));
        }
        return text.toString();
    }

    private static ByteBuffer skip(ByteBuffer body, int count) {
        return body.get(new byte[count]);
    }

    private static byte[] rest(ByteBuffer body) {
        return Bytes.of(body.slice());
    }
}
