package org.polymagick.internal.codec.miff;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Keyword;

/** Reads one frame, and leaves the buffer at its end. */
final class MiffReader {

    private static final int MOST_COLORS = 65536;

    private final ByteBuffer in;
    private final MiffHeader header;

    private MiffReader(ByteBuffer in) {
        this.in = in;
        this.header = MiffHeader.read(in);
    }

    static Image frame(ByteBuffer in) {
        return new MiffReader(in).frame();
    }

    private Image frame() {
        Colorspace space = colorspace();
        Compression compression = compression();
        SampleRows samples = samples();
        int width = header.count("columns", 0);
        int height = header.count("rows", 0);
        if (width == 0 || height == 0) {
            throw Fault.CORRUPT.error("the MIFF header gives no size");
        }
        boolean alpha = header.text("matte", "").equalsIgnoreCase("true")
                || !header.text("alpha-trait", "undefined").equalsIgnoreCase("undefined");
        Shape shape = new Shape(width, height, space.channels(), alpha, samples.type());
        List<String> tileNames = header.has("montage") ? MiffDirectory.read(in) : List.of();
        Map<String, byte[]> profiles = profiles();
        float[][] colormap = header.text("class", "").equalsIgnoreCase("PseudoClass") ? colormap(samples, space) : null;
        boolean opacity =
                alpha && compression == Compression.RLE && header.has("version") && !header.has("alpha-trait");
        Pixels pixels = MiffPixels.take(in, new MiffLayout(shape, samples, colormap, opacity), compression, header);
        Image image = new Image(pixels, space, Attributes.NONE)
                .with(Keys.DEPTH, Math.min(32, 8 * samples.bytes()))
                .with(Keys.SOURCE_COMPRESSION, compression)
                .with(Keys.COLORMAP, colormap == null || alpha ? null : colors(colormap));
        for (Map.Entry<String, byte[]> profile : profiles.entrySet()) {
            image = profile.getKey().equals(Profiles.EXIF)
                    ? Exif.attach(image, Exif.withoutPrefix(profile.getValue()))
                    : image.withProfile(profile.getKey(), profile.getValue());
        }
        return MiffAttributes.apply(header, tileNames, image);
    }

    private Colorspace colorspace() {
        String name = header.text("colorspace", "Undefined");
        // Until 2012 RGB meant sRGB. Since then it means linear light, and comes with a gamma of 1.
        if (Names.isAmong(name, List.of("Undefined", "Transparent"))
                || (name.equalsIgnoreCase("RGB") && !header.text("gamma", "").equals("1"))) {
            return Colorspace.SRGB;
        }
        Colorspace space = known("colorspace", name, Colorspace.values());
        return space == Colorspace.REC601_LUMA ? Colorspace.GRAY : space;
    }

    private Compression compression() {
        String name = header.text("compression", "None");
        Compression compression = name.equalsIgnoreCase("Undefined")
                ? Compression.NONE
                : known("compression", name, Compression.values());
        // ImageMagick passes the name of a source's lossy compression on, and stores plain samples.
        return switch (compression) {
            case RLE, ZIP, BZIP -> compression;
            case LZW -> Compression.ZIP;
            default -> Compression.NONE;
        };
    }

    private static <T extends Keyword> T known(String keyword, String name, T[] constants) {
        T found = MiffHeader.keyword(name, constants);
        if (found == null) {
            throw Fault.UNSUPPORTED.error("MIFF with " + keyword + "=" + name + " is not supported");
        }
        return found;
    }

    private SampleRows samples() {
        int depth = header.count("depth", 8);
        boolean floating = header.text("quantum:format", "").equalsIgnoreCase("floating-point");
        if (floating ? depth != 32 && depth != 64 : depth != 8 && depth != 16 && depth != 32) {
            throw Fault.UNSUPPORTED.error("MIFF with " + depth + "-bit " + (floating ? "floating-point" : "integer")
                    + " samples is not supported");
        } else if (header.count("number-meta-channels", 0) > 0) {
            throw Fault.UNSUPPORTED.error("MIFF with meta channels is not supported");
        }
        return floating ? SampleRows.ofFloats(depth) : SampleRows.ofDepth(depth);
    }

    /** Today a block starts with its length; older headers state the length themselves. */
    private Map<String, byte[]> profiles() {
        Map<String, byte[]> profiles = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : header.entries()) {
            String keyword = entry.getKey().toLowerCase(Locale.ROOT);
            if (keyword.equals("profile")) {
                profiles.put(
                        entry.getValue().toLowerCase(Locale.ROOT),
                        take(ByteBuffer.wrap(take(Integer.BYTES)).getInt()));
            } else if (keyword.matches("color-profile|profile[-:].+")) {
                profiles.put(
                        keyword.startsWith("color") ? Profiles.ICC : keyword.substring("profile-".length()),
                        take(MiffHeader.count(keyword, entry.getValue())));
            }
        }
        return profiles;
    }

    private float[][] colormap(SampleRows samples, Colorspace space) {
        int colors = header.count("colors", 0);
        if (colors > MOST_COLORS || space == Colorspace.CMYK) {
            throw Fault.CORRUPT.error("the MIFF colour map is too large, or is not RGB");
        }
        float[][] entries = new float[3][colors == 0 ? 256 : colors];
        if (colors > 0) {
            samples.readPixels(ByteBuffer.wrap(take(3 * colors * samples.bytes())), 0, entries, 3, colors);
        }
        for (int i = 0; colors == 0 && i < 3 * 256; i++) {
            entries[i / 256][i % 256] = Samples.ofByte(i);
        }
        return entries;
    }

    private static List<Color> colors(float[][] entries) {
        return IntStream.range(0, entries[0].length)
                .mapToObj(i -> Color.rgb(entries[0][i], entries[1][i], entries[2][i]))
                .toList();
    }

    private byte[] take(int count) {
        if (count < 0 || count > in.remaining()) {
            throw Fault.CORRUPT.error("the MIFF file is truncated before its pixels");
        }
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }
}
