package org.polymagick.fuzz;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.codec.Trait;

/** The decoders of some formats that share their code. An input's last byte chooses among them, and how it is used. */
record CodecTarget(String name, List<String> formats, int seconds) implements Target {
    private static final String MAIN = "JPEG;PNG APNG MNG JNG;GIF;WEBP;TIFF TIFF64;MIFF";
    private static final String OTHERS =
            "BMP DIB BMP2 BMP3;ICO CUR;PSD PSB;PICT;TGA;PCX DCX;SGI;SUN;XBM;XPM;XWD;WBMP;FITS;VIFF;"
                    + "MTV AVS;QOI;HDR;PFM;PNM PAM PBM PGM;RGB CMYKA MONO UYVY YUV;TXT;RLE;TIM;SVG;PDF;INLINE";

    /** Options that take the encoders down each of their paths. Those that a format refuses are passed over. */
    private static final List<String> VARIANTS = List.of(
            "-strip",
            "-colorspace Gray",
            "-colorspace CMYK",
            "-colors 9",
            "-monochrome",
            "-depth 16 -channel A -fx i/w -endian MSB",
            "-alpha set -channel A -fx j/h",
            "-interlace Plane -sampling-factor 2x1",
            "-quality 100",
            "-quality 100 -colors 4",
            "-compress None",
            "-compress RLE",
            "-compress RLE -colors 9",
            "-compress Zip -define tiff:tile-geometry=16x16",
            "-compress BZip",
            "-compress LZW -depth 16",
            "-compress JPEG",
            "-monochrome -compress Fax",
            "-monochrome -compress Group4",
            "-define quantum:format=floating-point -depth 32",
            "( +clone -negate -crop 9x7+2+4 -set dispose Previous ) -set delay 5");

    private static final String XMP =
            "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                    + "<rdf:Description xmlns:tiff='http://ns.adobe.com/tiff/1.0/' tiff:Orientation='6'/></rdf:RDF></x:xmpmeta>";

    static List<Target> all() {
        return Stream.concat(of(MAIN, 600), of(OTHERS, 120)).toList();
    }

    private static Stream<Target> of(String groups, int seconds) {
        return Stream.of(groups.split(";"))
                .map(group -> List.of(group.split(" ")))
                .map(formats -> new CodecTarget(formats.get(0).toLowerCase(Locale.ROOT), formats, seconds));
    }

    @Override
    public List<byte[]> seeds() {
        Set<ByteBuffer> seeds = new LinkedHashSet<>();
        for (int i = 0; i < formats.size(); i++) {
            List<byte[]> files = new ArrayList<>(HandMade.files(formats.get(i)));
            files.addAll(Catalog.format(formats.get(i)).isWritable() ? written(formats.get(i)) : List.of());
            for (byte[] file : files) {
                byte[] input = Arrays.copyOf(file, file.length + 1);
                input[file.length] = (byte) i;
                seeds.add(ByteBuffer.wrap(input));
            }
        }
        return seeds.stream().map(ByteBuffer::array).toList();
    }

    private static List<byte[]> written(String format) {
        List<byte[]> files = new ArrayList<>();
        for (String options : VARIANTS) {
            Magick image = Magick.open("rose:[20x18!]")
                    .set("comment", "seed", "density", "300x200", "orientation", "RightTop");
            image.profile(Map.of("name", "xmp", "profile", XMP.getBytes(StandardCharsets.UTF_8)));
            image.profile(Map.of("name", "iptc", "profile", HexFormat.of().parseHex("1c0219000361626300")));
            image.mogrify(List.of(options.split(" ")));
            if (image.ImageToBlob(format) instanceof List<?> blobs) {
                files.add((byte[]) blobs.get(0));
            }
        }
        return files;
    }

    @Override
    public void feed(byte[] input, Magick image) {
        int choice = input.length == 0 ? 0 : Byte.toUnsignedInt(input[input.length - 1]);
        byte[] file = Arrays.copyOf(input, Math.max(0, input.length - 1));
        String format = formats.get(choice % 8 % formats.size());
        Map<String, Object> settings = new HashMap<>(Map.of("magick", format));
        // The content may name another format, which has its own turn; one inside a data URI has none other.
        settings.put("allowed-formats", format.equals("INLINE") ? "inline,web" : formats);
        settings.putAll(
                Catalog.format(format).has(Trait.RAW) || name.equals("rgb") ? Map.of("size", "20x18") : Map.of());
        image.blobToImage(name.equals("png") ? withRightChecksums(file) : file, settings);
        if (choice >= 128) {
            image.thumbnail("3x3");
        }
        image.sync();
        if (choice % 128 >= 64) {
            image.get("%[EXIF:*] %[IPTC:2:25] %[xmp:*] %[icc:*] %c");
            image.pop().imageToBlob(choice % 64 >= 32 ? "tiff" : "jpeg");
        }
    }

    /** A fuzzer would never get past a PNG's checksums. */
    private static byte[] withRightChecksums(byte[] file) {
        ByteBuffer chunks = ByteBuffer.wrap(file);
        int at = 8;
        while (at + 12 <= file.length && Integer.toUnsignedLong(chunks.getInt(at)) <= file.length - at - 12) {
            CRC32 sum = new CRC32();
            sum.update(file, at + 4, chunks.getInt(at) + 4);
            chunks.putInt(at + 8 + chunks.getInt(at), (int) sum.getValue());
            at += 12 + chunks.getInt(at);
        }
        return file;
    }
}
