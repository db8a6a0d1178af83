package org.polymagick.internal.codec.jpeg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;

/** Makes, edits and reads JPEG files for tests. The peer is the JDK's copy of libjpeg. */
final class Jpegs {
    private static final String TREE = "javax_imageio_jpeg_image_1.0";

    private Jpegs() {}

    static Image read(byte[] file) {
        return new JpegCodec()
                .decode(ByteBuffer.wrap(file).asReadOnlyBuffer(), Attributes.NONE)
                .get(0);
    }

    static byte[] write(Image image) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new JpegCodec().encode(List.of(image), out);
        return out.toByteArray();
    }

    /** Waves with grain, so that blocks have coefficients of every frequency. */
    static Image photo(Shape shape) {
        return Pictures.of(
                shape,
                (x, y, c) -> 0.5
                        + 0.3 * Math.sin(x / (4.0 + c) + y / 9.0)
                        + 0.15 * new SplittableRandom(y * 65_537L + x).nextDouble(-1, 1));
    }

    static byte[] peerWrite(Image image, int across, int down, boolean progressive, int restartInterval)
            throws IOException {
        BufferedImage source = new BufferedImage(
                image.width(),
                image.height(),
                image.shape().colors() == 1 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_INT_RGB);
        source.getRaster().setPixels(0, 0, image.width(), image.height(), Pictures.bytes(image));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(source), options);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(TREE);
        IIOMetadataNode luma =
                (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", Integer.toString(across));
        luma.setAttribute("VsamplingFactor", Integer.toString(down));
        if (restartInterval > 0) {
            IIOMetadataNode restarts = new IIOMetadataNode("dri");
            restarts.setAttribute("interval", Integer.toString(restartInterval));
            tree.getLastChild().insertBefore(restarts, tree.getLastChild().getFirstChild());
        }
        metadata.setFromTree(TREE, tree);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(source, null, metadata), options);
        }
        return out.toByteArray();
    }

    /** A grey or colour file as the peer reads it. Any warning of the peer's fails the test. */
    static Image peerRead(byte[] file) throws IOException {
        return imageOf(peerReader(file).read(0).getRaster());
    }

    /** The components of a file, without any conversion of colours. */
    static Image peerReadComponents(byte[] file) throws IOException {
        return imageOf(peerReader(file).readRaster(0, null));
    }

    private static ImageReader peerReader(byte[] file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        reader.addIIOReadWarningListener((source, warning) -> assertEquals("", warning));
        return reader;
    }

    private static Image imageOf(java.awt.image.Raster raster) {
        Shape shape = Pictures.gray(raster.getWidth(), raster.getHeight()).withColors(raster.getNumBands());
        return Pictures.of(shape, (x, y, c) -> raster.getSample(x, y, c) / 255.0);
    }

    /** The index of the first 0xFF that has that code after it. */
    static int indexOf(byte[] file, int code) {
        return new String(file, StandardCharsets.ISO_8859_1).indexOf("\377" + (char) code);
    }

    /** The index after the first segment with that code. */
    static int endOf(byte[] file, int code) {
        int at = indexOf(file, code);
        return at + 2 + ByteBuffer.wrap(file).getChar(at + 2);
    }

    /** The file with a range replaced. */
    static byte[] spliced(byte[] file, int from, int to, byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(file, 0, from);
        Arrays.stream(parts).forEach(out::writeBytes);
        out.write(file, to, file.length - to);
        return out.toByteArray();
    }

    /** The file with the first segment of that code replaced. */
    static byte[] replacing(byte[] file, int code, byte[]... parts) {
        return spliced(file, indexOf(file, code), endOf(file, code), parts);
    }

    static byte[] segment(int code, String signature, byte[] body) {
        int length = 2 + signature.length() + body.length;
        return ByteBuffer.allocate(2 + length)
                .putChar((char) (0xFF00 | code))
                .putChar((char) length)
                .put(signature.getBytes(StandardCharsets.ISO_8859_1))
                .put(body)
                .array();
    }

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
