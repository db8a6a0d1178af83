package org.polymagick.internal.kernel.metadata;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.TiffBlock;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.text.Decimals;

/**
 * The fields of an EXIF block as they are stored, under the standard's names. metadata-extractor does not serve here: it
 * has names of its own, interprets values, and hides pointers and maker notes, all of which ImageMagick lists.
 */
public final class ExifFields {

    /** Added to the tags of the GPS directory, which has numbers of its own. */
    private static final int GPS_BASE = 0x10000;

    /** For each tag its name, then any older one. */
    private static final Map<Integer, List<String>> NAMES = readNames();

    private ExifFields() {}

    /** By name, which ignores case. Those of the second directory start with {@code thumbnail:}. */
    public static SortedMap<String, String> of(Image image) {
        TiffBlock tiff = Exif.reportedFor(image);
        int details = tiff.value(tiff.first(), Tag.EXIF);
        SortedMap<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        add(tiff.fields(tiff.first()), "", 0, fields);
        add(tiff.fields(details), "", 0, fields);
        add(tiff.fields(tiff.value(tiff.first(), Tag.GPS)), "", GPS_BASE, fields);
        // ImageMagick counts the interoperability directory with the thumbnail's.
        add(tiff.fields(tiff.value(details, Tag.INTEROPERABILITY)), "thumbnail:", 0, fields);
        add(tiff.fields(tiff.second()), "thumbnail:", 0, fields);
        return fields;
    }

    /** Today's name for the field that is meant by an older one, or by a number such as {@code #010f}. */
    public static String currentName(String given) {
        for (Map.Entry<Integer, List<String>> tag : NAMES.entrySet()) {
            String number = "#" + HexFormat.of().toHexDigits(tag.getKey()).replaceFirst("^0000", "");
            if (given.equalsIgnoreCase(number) || tag.getValue().stream().anyMatch(given::equalsIgnoreCase)) {
                return tag.getValue().get(0);
            }
        }
        return given;
    }

    private static void add(Map<Integer, Field> directory, String prefix, int base, Map<String, String> fields) {
        directory.forEach((tag, field) -> {
            List<String> names = NAMES.get(base + tag);
            if (names != null) {
                fields.computeIfAbsent(prefix + names.get(0), unused -> text(field));
            }
        });
    }

    private static String text(Field field) {
        ByteBuffer values = field.values();
        if (field.type() == Field.ASCII) {
            byte[] bytes = new byte[values.limit()];
            values.get(bytes);
            // The standard says ASCII; programs write UTF-8, and older ones Latin-1.
            String text = new String(bytes, StandardCharsets.UTF_8).split("\0", 2)[0];
            return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1).split("\0", 2)[0];
        }
        Job.current().limits().checkMemory(32L * values.limit(), "the text of an EXIF field");
        StringJoiner text = new StringJoiner(", ");
        while (values.hasRemaining()) {
            text.add(next(field.type(), values));
        }
        return text.toString();
    }

    /** The types are those of TIFF 6.0, section 2. */
    private static String next(int type, ByteBuffer values) {
        return switch (type) {
            case 1, 7 -> Integer.toString(Byte.toUnsignedInt(values.get()));
            case 3 -> Integer.toString(Short.toUnsignedInt(values.getShort()));
            case 5 -> Integer.toUnsignedString(values.getInt()) + "/" + Integer.toUnsignedString(values.getInt());
            case 6 -> Byte.toString(values.get());
            case 8 -> Short.toString(values.getShort());
            case 9 -> Integer.toString(values.getInt());
            case 10 -> values.getInt() + "/" + values.getInt();
            case 11 -> Decimals.brief(values.getFloat());
            case 12 -> Decimals.brief(values.getDouble());
            default -> Integer.toUnsignedString(values.getInt());
        };
    }

    private static Map<Integer, List<String>> readNames() {
        try (InputStream in = Objects.requireNonNull(ExifFields.class.getResourceAsStream("exif-tags.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" ", -1)))
                    .collect(Collectors.toMap(
                            words -> Integer.parseInt(words.get(0), 16), words -> words.subList(1, words.size())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
