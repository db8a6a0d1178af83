package org.polymagick.internal.codec.tiff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;

/** Exchanges files with ImageMagick, libtiff, libvips and ExifTool. */
@Tag("tools")
class TiffPeersTest {
    @TempDir
    Path folder;

    private Path source(Image image) throws IOException {
        return Files.write(folder.resolve("source.tif"), Tiffs.written(image));
    }

    private static Image seen(Path file) {
        return Tiffs.read(Programs.output(
                "convert", file, "-colorspace", "sRGB", "-type", "TrueColor", "-compress", "None", "tiff:-"));
    }

    private static Image load(Path file) throws IOException {
        return Tiffs.read(Files.readAllBytes(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | compression LZW endian MSB depth 16
            0 | compression Zip tiff:tile-geometry 32x16
            0 | compression Zip interlace Plane
            0 | compression RLE tiff:rows-per-strip 7 tiff:fill-order lsb
            0 | compression Zip quantum:format floating-point depth 32
            0 | compression LZW magick TIFF64 tiff:predictor 1
            3 | compression JPEG quality 85 tiff:rows-per-strip 16
            2 | compression JPEG tiff:tile-geometry 32x32
            2 | compression JPEG colorspace CMYK
            1 | colorspace CMYK
            2 | colorspace Lab
            9 | type Palette
            """)
    void imageMagickAndVipsOpenWhatIsWritten(double tolerance, String settings) throws IOException {
        Image photo = Pictures.waves(Pictures.rgb(70, 45));
        Magick image = Magick.open(source(photo)).set((Object[]) settings.split(" "));
        Path file = Files.write(folder.resolve("out.tif"), image.imageToBlob().get(0));
        assertEquals(0, Pictures.distance(photo, seen(file)), tolerance + 0.01);
        assertEquals(0, Pictures.distance(photo, Layouts.inSpace(load(file), Colorspace.SRGB)), tolerance + 0.01);
        assertTrue(Double.parseDouble(Programs.text("vips", "avg", file).replace(',', '.')) > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | -c lzw:2 -B -r 5
            0 | -c zip:2 -t -w 32 -l 16 -8
            0 | -c lzw -f lsb2msb -p separate
            0 | -c packbits
            3 | -c jpeg:90 -r 16
            2 | -c jpeg:r:90 -t -w 32 -l 32
            """)
    void libtiffsVariantsAreRead(double tolerance, String options) throws IOException {
        Image photo = Pictures.waves(Pictures.rgb(170, 145));
        assertEquals(0, Pictures.distance(photo, load(copied(source(photo), options))), tolerance);
    }

    private Path copied(Path from, String options) {
        Path to = folder.resolve("copy.tif");
        Programs.output(Stream.concat(Stream.of(("tiffcp " + options).split(" ")), Stream.of(from, to))
                .toArray());
        return to;
    }

    /** Every run up to 130 and every multiple of 64 in both colours, and edges that drift by a few pixels. */
    private static Image runs() {
        return Pictures.of(
                        Pictures.gray(5400, 300),
                        (x, y, c) -> y >= 260
                                ? (x + y * y % 7) / 9 % 2
                                : y % 2 == 1
                                        ? 1
                                        : x / (y / 2 + 1) % 2 == 0 && x < 500
                                                ? 1
                                                : x < 500 || x < 500 + y / 2 * 32 ? 0 : 1)
                .with(Keys.DEPTH, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g3:1d", "g3:2d:fill", "g4", "g4 -t"})
    void libtiffsFaxCodesAreRead(String options) throws IOException {
        assertEquals(0, Pictures.distance(runs(), load(copied(source(runs()), "-c " + options))));
    }

    @ParameterizedTest
    @EnumSource(names = {"FAX", "GROUP4"})
    void libtiffReadsOurFaxCodes(Compression compression) throws IOException {
        Path file = source(runs().with(Keys.COMPRESSION, compression));
        assertEquals(0, Pictures.distance(runs(), load(copied(file, "-c none"))));
    }

    @Test
    void netpbmReadsABareFax() throws IOException {
        Path file = folder.resolve("page.g3");
        Magick.open(source(runs())).write(file);
        Magick back = Magick.open(Programs.output("g3topbm", file));
        assertEquals(
                0, Pictures.distance(runs(), Tiffs.read(back.imageToBlob("TIFF").get(0))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LZW", "Zip", "RLE", "JPEG", "Group4"})
    void filesAreAboutAsSmallAsImageMagicks(String compression) throws IOException {
        Path source = source(compression.equals("Group4") ? runs() : Pictures.waves(Pictures.rgb(500, 400)));
        int theirs = Programs.output("convert", source, "-compress", compression, "-quality", "75", "tiff:-").length;
        int ours = Magick.open(source)
                .imageToBlob("compression", compression, "quality", 75)
                .get(0)
                .length;
        assertTrue(ours <= 1.15 * theirs, ours + " against " + theirs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LSB", "MSB"})
    void exifAndGpsGoFromJpegToTiffAndBack(String endian) throws IOException {
        Path jpeg = folder.resolve("a.jpg");
        Path tiff = folder.resolve("b.tif");
        Magick.open(source(Pictures.waves(Pictures.rgb(8, 8)))).write(jpeg);
        Programs.output(
                "exiftool",
                "-Make=Cam",
                "-FNumber=2.8",
                "-GPSLatitude=48.5",
                "-IPTC:Keywords=sea",
                "-XMP:Title=Bay",
                jpeg);
        Magick.open(jpeg).set("endian", endian).write(tiff);
        Magick.open(tiff).write(jpeg);
        assertEquals(
                "Cam\t2.8\t48.5\tsea\tBay\nCam\t2.8\t48.5\tsea\tBay",
                Programs.text(
                        "exiftool",
                        "-T",
                        "-n",
                        "-Make",
                        "-FNumber",
                        "-GPSLatitude",
                        "-IPTC:Keywords",
                        "-XMP:Title",
                        tiff,
                        jpeg));
    }
}
