package org.polymagick.internal.codec.webp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.polymagick.internal.codec.webp.WebpFiles.read;
import static org.polymagick.internal.codec.webp.WebpFiles.write;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Density;
import org.polymagick.value.Orientation;
import org.polymagick.value.Units;

class WebpMetadataTest {
    static final String COMMENT = "a <b> &amp; \"ü\"\r\n</rdf:li> $1";

    private static final Image PLAIN = WebpFiles.scene(Pictures.rgb(20, 10));

    static byte[] xmp(String attributes) {
        return ("<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                        + "<rdf:Description rdf:about='' " + attributes + "/></rdf:RDF></x:xmpmeta>")
                .getBytes(StandardCharsets.UTF_8);
    }

    static Image described() {
        return PLAIN.withProfile(
                        Profiles.ICC,
                        ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData())
                .withProfile(Profiles.XMP, xmp("xmlns:xmp='http://ns.adobe.com/xap/1.0/' xmp:Rating='4'"))
                .with(Keys.ORIENTATION, Orientation.RIGHT_TOP)
                .with(Keys.DENSITY, new Density(300, 150))
                .with(Keys.UNITS, Units.PIXELS_PER_INCH)
                .withProperty("comment", COMMENT);
    }

    @Test
    void everythingComesBackFromChunksInTheOrderOfTheRfc() {
        byte[] file = write(described());
        Image image = read(file);
        assertEquals(List.of("VP8X", "ICCP", "VP8 ", "EXIF", "XMP "), WebpFiles.names(file));
        assertEquals(0x2C, file[20]);
        assertArrayEquals(described().profile(Profiles.ICC), image.profile(Profiles.ICC));
        assertArrayEquals(described().profile(Profiles.XMP), image.profile(Profiles.XMP));
        assertEquals(Orientation.RIGHT_TOP, image.get(Keys.ORIENTATION));
        assertEquals(new Density(300, 150), image.find(Keys.DENSITY));
        assertEquals(COMMENT, image.property("comment"));
    }

    @Test
    void aRemovedCommentLeavesNoTrace() {
        Image image = read(write(PLAIN.withProperty("comment", "secret")));
        assertEquals(List.of("VP8 "), WebpFiles.names(write(image.withProperty("comment", null))));
    }

    @Test
    void theCommentLeavesAnotherProgramsUserCommentAlone() {
        byte[] packet = xmp("xmlns:exif='http://ns.adobe.com/exif/1.0/' exif:UserComment='theirs'");
        Image image = read(write(PLAIN.withProfile(Profiles.XMP, packet).withProperty("comment", "ours")));
        assertEquals("ours", image.property("comment"));
        assertArrayEquals(packet, image.profile(Profiles.XMP));
    }

    @Test
    void exifMayHaveJpegsPrefixAndUnknownChunksAreSkipped() {
        List<Chunk> chunks =
                new ArrayList<>(WebpFiles.chunks(write(PLAIN.with(Keys.ORIENTATION, Orientation.LEFT_BOTTOM))));
        byte[] exif = chunks.remove(2).bytes();
        chunks.add(1, Chunk.of("junk", new byte[3]));
        chunks.add(Chunk.of(
                "EXIF",
                ByteBuffer.allocate(6 + exif.length)
                        .put("Exif\0\0".getBytes(StandardCharsets.US_ASCII))
                        .put(exif)
                        .array()));
        assertEquals(Orientation.LEFT_BOTTOM, read(WebpFiles.fileOf(chunks)).get(Keys.ORIENTATION));
    }

    @Test
    void aGreyProfileIsAppliedSinceAWebpIsRgb() {
        Image gray = Pictures.ofBytes(Pictures.gray(1, 1), 55)
                .withProfile(
                        Profiles.ICC,
                        ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData());
        Image image = read(write(WebpFiles.lossless(gray)));
        assertNull(image.profile(Profiles.ICC));
        assertEquals(128, Pictures.pixel(image, 0, 0)[1], 1, "55 in linear light is 128 in sRGB");
    }
}
