package org.polymagick.internal.codec.psd;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Compose;
import org.polymagick.value.Compression;
import org.polymagick.value.Region;

/** Writes the first frame as the composite, and the others as layers. A lone frame is both, as in ImageMagick. */
final class PsdEncoder {
    private static final int LONGEST_SIDE = 30_000;
    private static final int LONGEST_LARGE_SIDE = 300_000;
    private static final int LONGEST_NAME = 255;
    private static final byte[] SIGNATURE = "8BIM".getBytes(StandardCharsets.US_ASCII);

    private final List<Image> frames;
    private final Header header;
    private final int compression;

    PsdEncoder(List<Image> given, boolean large) {
        Mode mode = modeOf(given);
        frames = given.stream()
                .map(frame -> Layouts.inSpace(frame, mode.space()))
                .toList();
        int longest = large ? LONGEST_LARGE_SIDE : LONGEST_SIDE;
        for (Image frame : frames) {
            if (Math.max(frame.width(), frame.height()) > longest) {
                throw Fault.LIMIT.error("an image of " + frame.size() + " is past " + (large ? "PSB" : "PSD")
                        + "'s limit of " + longest + " pixels on a side; write " + (large ? "TIFF" : "PSB"));
            }
        }
        if (frames.size() > Short.MAX_VALUE) {
            throw Fault.LIMIT.error("a PSD file cannot have more than " + Short.MAX_VALUE + " layers");
        }
        Image first = frames.get(0);
        int depth = first.get(Keys.DEPTH) > Byte.SIZE ? Short.SIZE : Byte.SIZE;
        header = new Header(large, first.shape().channels(), first.width(), first.height(), depth, mode);
        compression = switch (Demands.compression(first, "PSD", Compression.RLE, Compression.NONE, Compression.ZIP)) {
            case NONE -> StoredChannel.RAW;
            case RLE -> StoredChannel.RLE;
            default -> StoredChannel.ZIP;
        };
    }

    private static Mode modeOf(List<Image> frames) {
        return switch (frames.get(0).colorspace()) {
            case CMYK -> Mode.CMYK;
            case LAB -> Mode.LAB;
            default -> frames.stream().allMatch(frame -> frame.shape().colors() == 1) ? Mode.GRAY : Mode.RGB;
        };
    }

    static byte[] number(long value, int bytes) {
        return Arrays.copyOfRange(
                ByteBuffer.allocate(Long.BYTES).putLong(value).array(), Long.BYTES - bytes, Long.BYTES);
    }

    void write(OutputStream out) throws IOException {
        Image first = frames.get(0);
        byte[] resources = Resources.of(first);
        out.write(header.bytes());
        out.write(number(0, Integer.BYTES));
        out.write(number(resources.length, Integer.BYTES));
        out.write(resources);
        writeLayers(frames.size() == 1 ? List.of(first.with(Keys.PAGE, null)) : frames.subList(1, frames.size()), out);
        Pixels composite = first.hasAlpha() && header.mode() == Mode.RGB ? Matte.added(first.pixels()) : first.pixels();
        // Photoshop reads Zip only in layers.
        new PackedChannels(composite, header, Math.min(compression, StoredChannel.RLE), 0)
                .write(0, header.channels(), out);
    }

    private void writeLayers(List<Image> layers, OutputStream out) throws IOException {
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        records.write(number(frames.get(0).hasAlpha() ? -layers.size() : layers.size(), Short.BYTES));
        List<PackedChannels> packed = new ArrayList<>();
        long held = 0;
        for (Image layer : layers) {
            PackedChannels channels = new PackedChannels(layer.pixels(), header, compression, held);
            packed.add(channels);
            held += IntStream.range(0, channels.count())
                    .mapToLong(channels::length)
                    .sum();
            writeRecord(layer, channels, records);
        }
        int padding = (int) (-(records.size() + held) & 3);
        long length = records.size() + held + padding;
        if (!header.large() && length > Integer.MAX_VALUE) {
            throw Fault.LIMIT.error("a PSD file's layers cannot be larger than 2 GiB; write PSB");
        }
        out.write(number(header.lengthBytes() + length + Integer.BYTES, header.lengthBytes()));
        out.write(number(length, header.lengthBytes()));
        records.writeTo(out);
        for (PackedChannels channels : packed) {
            for (int c = 0; c < channels.count(); c++) {
                channels.write(c, c + 1, out);
            }
        }
        // The padding, and a global mask of no bytes.
        out.write(new byte[padding + Integer.BYTES]);
    }

    private void writeRecord(Image layer, PackedChannels channels, OutputStream out) throws IOException {
        Region page = layer.page();
        for (int edge : new int[] {page.y(), page.x(), page.y() + layer.height(), page.x() + layer.width()}) {
            out.write(number(edge, Integer.BYTES));
        }
        out.write(number(channels.count(), Short.BYTES));
        for (int c = 0; c < channels.count(); c++) {
            out.write(number(c < layer.shape().colors() ? c : Layer.ALPHA_CHANNEL, Short.BYTES));
            out.write(number(channels.length(c), header.lengthBytes()));
        }
        Compose compose = layer.get(Compositor.COMPOSE);
        out.write(SIGNATURE);
        out.write(BlendKeys.key(compose).getBytes(StandardCharsets.US_ASCII));
        // Opacity, clipping, flags and a filler.
        out.write(new byte[] {-1, 0, (byte) (compose == Compose.DST ? Layer.HIDDEN : 0), 0});
        byte[] extra = extra(Objects.requireNonNullElse(layer.property("label"), ""));
        out.write(number(extra.length, Integer.BYTES));
        out.write(extra);
    }

    /** No mask and no blending ranges; then the name in the old form, and in full. */
    private static byte[] extra(String name) {
        byte[] old = name.substring(0, Math.min(name.length(), LONGEST_NAME)).getBytes(StandardCharsets.ISO_8859_1);
        byte[] full = name.getBytes(StandardCharsets.UTF_16BE);
        int oldEnd = 2 * Integer.BYTES + ((old.length + 4) & ~3);
        int fullLength = Integer.BYTES + ((full.length + 3) & ~3);
        ByteBuffer extra = ByteBuffer.allocate(oldEnd + 3 * Integer.BYTES + fullLength);
        extra.putLong(0).put((byte) old.length).put(old).position(oldEnd);
        extra.put(SIGNATURE).put("luni".getBytes(StandardCharsets.US_ASCII));
        return extra.putInt(fullLength).putInt(name.length()).put(full).array();
    }
}
