package org.polymagick.internal.codec.hdr;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Orientation;
import org.polymagick.value.Size;

/** Radiance picture: linear light of any brightness. */
@Format(
        names = "HDR",
        mime = "image/vnd.radiance",
        magic = {"#?RADIANCE", "#?RGBE"},
        traits = {Trait.ANY_SAMPLES, Trait.LOOSE_MAGIC})
public final class HdrCodec implements Decoder, Encoder {
    private static final String RGB = "32-bit_rle_rgbe";
    private static final String XYZ = "32-bit_rle_xyze";
    private static final Pattern RESOLUTION = Pattern.compile("([-+][XY]) +(\\d{1,9}) +([-+][XY]) +(\\d{1,9})");

    /** By the direction in which rows follow each other, and then that of the pixels in them. Y points up. */
    private static final Map<String, Orientation> ORIENTATIONS = Map.of(
            "-Y+X", Orientation.TOP_LEFT,
            "-Y-X", Orientation.TOP_RIGHT,
            "+Y-X", Orientation.BOTTOM_RIGHT,
            "+Y+X", Orientation.BOTTOM_LEFT,
            "+X-Y", Orientation.LEFT_TOP,
            "-X-Y", Orientation.RIGHT_TOP,
            "-X+Y", Orientation.RIGHT_BOTTOM,
            "+X+Y", Orientation.LEFT_BOTTOM);

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("HDR", data, ByteOrder.BIG_ENDIAN);
        in.expect("#?");
        String format = RGB;
        Matcher resolution = RESOLUTION.matcher("");
        for (String line = in.line(); !resolution.reset(line).matches(); line = in.line()) {
            Job.current().checkpoint();
            format = line.startsWith("FORMAT=")
                    ? line.substring("FORMAT=".length()).strip()
                    : format;
        }
        Orientation orientation = ORIENTATIONS.get(resolution.group(1) + resolution.group(3));
        if (orientation == null) {
            throw in.damaged("its size, '" + resolution.group() + "', names one axis twice");
        } else if (!format.equals(RGB) && !format.equals(XYZ)) {
            throw in.unsupported("pixels of the format '" + format + "'");
        }
        Size size = in.size(Long.parseLong(resolution.group(4)), Long.parseLong(resolution.group(2)));
        Image stored = RadianceRows.lines(in, size.width(), size.height()).image(size.width(), new SharedExponent());
        Image light = stored.withPixels(stored.pixels(), format.equals(XYZ) ? Colorspace.XYZ : Colorspace.RGB);
        return List.of(Turn.upright(light.with(Keys.ORIENTATION, orientation)));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = Layouts.inSpace(frames.get(0), Colorspace.RGB);
        boolean packed = Demands.compression(image, "HDR", Compression.RLE, Compression.NONE) == Compression.RLE;
        out.write(("#?RADIANCE\nFORMAT=" + RGB + "\n\n-Y " + image.height() + " +X " + image.width() + "\n")
                .getBytes(StandardCharsets.US_ASCII));
        new SharedExponent().write(image.pixels(), 1, line -> RadianceRows.encode(line, packed), out);
    }
}
