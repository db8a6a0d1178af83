package org.polymagick.internal.codec.miff;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.DeflaterOutputStream;
import org.polymagick.internal.codec.Compressors;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Colorimetry;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;

/** Writes one frame as ImageMagick 6 does, with colours and never indexes in the pixels. */
final class MiffWriter {
    private MiffWriter() {}

    static void write(Image image, OutputStream out) throws IOException {
        Shape shape = image.shape();
        Compression compression = compression(image);
        SampleRows samples = shape.type() == SampleType.FLOAT
                ? SampleRows.ofFloats(Float.SIZE)
                : SampleRows.ofDepth(image.get(Keys.DEPTH));
        Map<String, byte[]> profiles = profiles(image);
        out.write(header(image, samples, compression, profiles.keySet()).bytes());
        MiffDirectory.write(image, out);
        for (byte[] block : profiles.values()) {
            out.write(ByteBuffer.allocate(Integer.BYTES).putInt(block.length).array());
            out.write(block);
        }
        int pixelBytes = shape.channels() * samples.bytes();
        Function<float[][], byte[]> plain = row -> samples.pack(row, shape);
        if (compression == Compression.NONE) {
            Rows.write(image.pixels(), plain, out);
        } else if (compression == Compression.RLE) {
            Rows.write(image.pixels(), row -> RunLength.pack(plain.apply(withOpacity(row, shape)), pixelBytes), out);
        } else {
            Chunks chunks = new Chunks(out, pixelBytes * shape.width());
            try (OutputStream packed =
                    compression == Compression.ZIP ? new DeflaterOutputStream(chunks) : Compressors.toBzip2(chunks)) {
                Rows.write(image.pixels(), plain, packed);
            }
        }
    }

    private static Compression compression(Image image) {
        Compression compression = Demands.compression(
                image, "MIFF", Compression.NONE, Compression.RLE, Compression.ZIP, Compression.BZIP);
        if (compression == Compression.RLE && image.shape().type() == SampleType.FLOAT) {
            throw Fault.OPTION.error("MIFF's RLE cannot hold floating-point samples; use Zip");
        }
        return compression;
    }

    private static float[][] withOpacity(float[][] row, Shape shape) {
        for (int x = 0; shape.alpha() && x < shape.width(); x++) {
            row[shape.colors()][x] = 1 - row[shape.colors()][x];
        }
        return row;
    }

    private static Map<String, byte[]> profiles(Image image) {
        Map<String, byte[]> profiles = new TreeMap<>(image.get(Keys.PROFILES));
        byte[] exif = profiles.containsKey(Profiles.EXIF) ? Exif.blockFor(image) : null;
        if (exif != null) {
            profiles.put(Profiles.EXIF, Exif.withPrefix(exif));
        }
        return profiles;
    }

    private static MiffHeader header(Image image, SampleRows samples, Compression compression, Set<String> profiles) {
        MiffHeader header = new MiffHeader();
        header.add("id", "ImageMagick");
        header.add("version", "1.0");
        header.add("class", "DirectClass");
        header.add("matte", image.hasAlpha() ? "True" : "False");
        header.add("columns", image.width());
        header.add("rows", image.height());
        header.add("depth", 8 * samples.bytes());
        header.add("quantum:format", samples.type() == SampleType.FLOAT ? "floating-point" : null);
        header.add("colorspace", image.colorspace());
        header.add(
                "gamma",
                image.colorspace() == Colorspace.RGB
                        ? "1"
                        : image.attributes().has(Colorimetry.GAMMA)
                                ? Decimals.brief(image.get(Colorimetry.GAMMA))
                                : null);
        header.add("compression", compression == Compression.NONE ? null : compression);
        profiles.forEach(name -> header.add("profile", name));
        MiffAttributes.describe(image, header);
        return header;
    }
}
