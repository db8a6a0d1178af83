package org.polymagick.testing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Profiles;

/** Makes blocks of metadata as a camera and an editor leave them on a picture of 60x40 that lies on its side. */
public final class SampleBlocks {
    /** Stands in every embedded preview, so that a search of a file's bytes finds any that is left. */
    public static final String SECRET = "SecretPreview0";

    private static final String JPEG = "\377\330\377\376\0\20" + SECRET + "\377\331";

    private SampleBlocks() {}

    /** Make, orientation, sizes, exposure, a maker note with a preview, a position and a thumbnail. */
    public static byte[] exif() {
        ByteBuffer tiff =
                ByteBuffer.allocate(222 + JPEG.length()).put(latin1("MM\0*")).putInt(8);
        directory(tiff, 134, new int[][] {
            {0x010F, 2, 4, 0x43616D00}, {0x0112, 3, 1, 6 << 16}, {0x8769, 4, 1, 62}, {0x8825, 4, 1, 116}
        });
        directory(tiff, 0, new int[][] {
            {0x829A, 5, 1, 164}, {0x927C, 7, JPEG.length(), 196}, {0xA002, 4, 1, 60}, {0xA003, 4, 1, 40}
        });
        directory(tiff, 0, new int[][] {{2, 5, 3, 172}});
        directory(tiff, 0, new int[][] {{0x0201, 4, 1, 222}, {0x0202, 4, 1, JPEG.length()}});
        IntStream.of(10, 1250, 48, 1, 30, 1, 0, 1).forEach(tiff::putInt);
        return tiff.put(latin1(JPEG)).put(222, latin1(JPEG)).array();
    }

    private static void directory(ByteBuffer tiff, int next, int[][] entries) {
        tiff.putChar((char) entries.length);
        for (int[] entry : entries) {
            tiff.putChar((char) entry[0])
                    .putChar((char) entry[1])
                    .putInt(entry[2])
                    .putInt(entry[3]);
        }
        tiff.putInt(next);
    }

    /** Properties as attributes and as elements, a list, alternatives and a thumbnail, and a text of the caller's. */
    public static byte[] xmp(String source) {
        String packet = """
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
                  xmlns:tiff="http://ns.adobe.com/tiff/1.0/" xmlns:e='http://ns.adobe.com/exif/1.0/'
                  xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:g="http://ns.adobe.com/xap/1.0/g/img/"
                  xmp:CreatorTool="Editor" tiff:Orientation='6' e:PixelXDimension="60">
                <e:PixelYDimension>40</e:PixelYDimension>
                <dc:subject><rdf:Bag><rdf:li>sea</rdf:li><rdf:li>sky</rdf:li></rdf:Bag></dc:subject>
                <dc:title><rdf:Alt><rdf:li xml:lang="x-default">Caf\u00e9</rdf:li><rdf:li xml:lang="de">Kneipe</rdf:li></rdf:Alt></dc:title>
                <xmp:Thumbnails><rdf:Alt><rdf:li rdf:parseType="Resource"><g:image>SECRET</g:image></rdf:li></rdf:Alt></xmp:Thumbnails>
                <dc:source>SOURCE</dc:source>
                </rdf:Description></rdf:RDF></x:xmpmeta>""";
        return packet.replace("SECRET", SECRET).replace("SOURCE", source).getBytes(StandardCharsets.UTF_8);
    }

    /** Two keywords. */
    public static byte[] iptc() {
        return latin1("\34\2\31\0\3sea\34\2\31\0\3sky");
    }

    /** The image with all of these, and Photoshop's thumbnail, as a decoder gives it. */
    public static Image on(Image image) {
        Image described = image.withProfile(Profiles.XMP, xmp("scan"))
                .withProfile(Profiles.PHOTOSHOP, latin1("8BIM\4\14\0\0\0\0\0\16" + SECRET));
        return Exif.attach(ImageResources.withIptc(described, iptc()), exif());
    }

    private static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
