package org.polymagick.internal.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;

/** ImageMagick, netpbm and FFmpeg open what is written here, and what they write is read here. */
@Tag("tools")
class BitmapPeersTest {
    private static final int WIDTH = 37;
    private static final int HEIGHT = 23;

    @TempDir
    Path folder;

    private static void assertShows(BitmapKind kind, byte[] file) {
        Image image = Blobs.first(file);
        assertArrayEquals(
                Pictures.bytes(Pictures.inRgba(kind.picture(WIDTH, HEIGHT))),
                Pictures.bytes(Pictures.inRgba(image)),
                kind.name());
    }

    private static Set<BitmapKind> upTo(BitmapKind richest) {
        return EnumSet.range(BitmapKind.BILEVEL, richest);
    }

    private Path saved(String format, BitmapKind kind, @Nullable Compression compression) throws IOException {
        return Files.write(
                folder.resolve("in." + format),
                Blobs.written(format, kind.picture(WIDTH, HEIGHT).with(Keys.COMPRESSION, compression)));
    }

    @ParameterizedTest
    @CsvSource({
        "BMP,RGBA,",
        "BMP,MANY_COLORS,RLE",
        "BMP2,RGB,",
        "BMP3,RGB,",
        "DIB,RGB,",
        "ICO,RGBA,",
        "CUR,RGBA,ZIP",
        "TGA,RGBA,",
        "TGA,RGBA,RLE",
        "PCX,RGBA,",
        "PCX,RGBA,NONE",
        "DCX,RGBA,",
        "SGI,RGBA,",
        "SGI,RGBA,NONE",
        "SUN,RGBA,",
        "XWD,RGB,",
        "VIFF,RGBA,",
        "MTV,RGB,",
        "AVS,RGBA,",
        "PFM,RGB,",
        "FITS,GRAY,",
        "XPM,MANY_COLORS,",
        "XBM,BILEVEL,",
        "WBMP,BILEVEL,",
        "TXT,RGBA,"
    })
    void imageMagickOpensWhatIsWritten(String format, BitmapKind richest, @Nullable Compression compression)
            throws IOException {
        for (BitmapKind kind : upTo(richest)) {
            assertShows(kind, Programs.output("convert", saved(format, kind, compression), "-depth", 8, "png32:-"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bmp,RGBA,RLE",
        "bmp2,RGB,None",
        "bmp3,RGB,None",
        "ico,RGBA,None",
        "tga,RGBA,RLE",
        "pcx,RGBA,RLE",
        "dcx,RGB,None",
        "sgi,RGBA,RLE",
        "sun,RGBA,None",
        "xwd,RGB,None",
        "viff,RGBA,None",
        "mtv,RGB,None",
        "avs,RGBA,None",
        "pfm,RGB,None",
        "fits,RGB,None",
        "xpm,MANY_COLORS,None",
        "xbm,BILEVEL,None",
        "wbmp,BILEVEL,None",
        "txt,RGBA,None"
    })
    void whatImageMagickWritesIsRead(String format, BitmapKind richest, String compression) throws IOException {
        for (BitmapKind kind : upTo(richest)) {
            // Without an orientation, ImageMagick 6.9.11 writes TGA upside down.
            assertShows(
                    kind,
                    Programs.output(
                            "convert",
                            saved("PNG", kind, null),
                            "-orient",
                            "top-left",
                            "-compress",
                            compression,
                            format + ":-"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bmptopnm,BMP,RGB,", "bmptopnm,BMP,MANY_COLORS,RLE", "tgatoppm,TGA,RGB,RLE", "pcxtoppm,PCX,RGB,",
                "sgitopnm,SGI,RGB,",
        "rasttopnm,SUN,RGB,RLE", "xwdtopnm,XWD,RGB,", "xpmtoppm,XPM,MANY_COLORS,", "xbmtopbm,XBM,BILEVEL,",
                "qoitopam,QOI,RGBA,"
    })
    void netpbmOpensWhatIsWritten(String program, String format, BitmapKind richest, @Nullable Compression compression)
            throws IOException {
        for (BitmapKind kind : upTo(richest)) {
            assertShows(kind, Programs.output(program, saved(format, kind, compression)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ppmtobmp -os2,RGB",
        "pamtotga,RGB",
        "ppmtopcx,RGB",
        "ppmtopcx -packed,FEW_COLORS",
        "pnmtosgi,RGB",
        "pnmtoxwd -directcolor,RGB",
        "ppmtoxpm -hexonly,MANY_COLORS",
        "pbmtoxbm -x10,BILEVEL",
        "pnmtorle,RGB",
        "pamtopfm -endian=big,RGB",
        "pamtoqoi,RGB"
    })
    void whatNetpbmWritesIsRead(String command, BitmapKind richest) throws IOException {
        for (BitmapKind kind : upTo(richest)) {
            Path source = saved(kind == BitmapKind.BILEVEL && command.matches("p[bn]m.*") ? "PBM" : "PPM", kind, null);
            assertShows(
                    kind,
                    Programs.output(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(source))
                            .toArray()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GRAY", "RGB"})
    void theRunsThatNetpbmWritesForSunAreRead(BitmapKind kind) throws IOException {
        // Not one bit: pnmtorast changes some pixels of such a picture, as its own reader shows.
        assertShows(kind, Programs.output("pnmtorast", "-rle", saved("PPM", kind, null)));
    }

    @Test
    void vipsSeesTheLightOfAnHdrFile() throws IOException {
        Image light = Pictures.of(Pictures.rgb(16, 2).withType(SampleType.FLOAT), (x, y, c) -> 12);
        Path file = Files.write(
                folder.resolve("a.hdr"), Blobs.written("HDR", light.withPixels(light.pixels(), Colorspace.RGB)));
        Programs.output("vips", "rad2float", file, folder.resolve("a.v"));
        assertEquals(
                12,
                Double.parseDouble(
                        Programs.text("vips", "avg", folder.resolve("a.v")).replace(',', '.')),
                0.05);
    }

    @ParameterizedTest
    @CsvSource({"YUV,2", "UYVY,2", "MONO,0"})
    void imageMagickAgreesAboutRawFormats(String format, double tolerance) throws IOException {
        Image image = format.equals("MONO")
                ? BitmapKind.BILEVEL.picture(38, 24)
                : Pictures.of(Pictures.rgb(38, 24), (x, y, c) -> (60 + 40 * c + (c == 0 ? x : y)) / 255f);
        Path file = Files.write(folder.resolve("raw"), Blobs.written(format, image));
        Image theirs = Blobs.first(Programs.output(
                "convert", "-size", "38x24", "-depth", 8, format + ":" + file, "-colorspace", "sRGB", "ppm:-"));
        assertEquals(0, Pictures.distance(Pictures.inRgba(image), Pictures.inRgba(theirs)), tolerance);
    }
}
