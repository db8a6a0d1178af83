package org.polymagick.internal.codec.ico;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Spool;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Geometry;

/** What icons and cursors share, which is all but a number in the header and the hot spot. */
public abstract class IconCodec implements Decoder, Encoder, Sniffer {
    private static final int HEADER_SIZE = 6;
    private static final int ENTRY_SIZE = 16;
    private static final int ICON = 1;
    private static final int CURSOR = 2;

    private final String format;
    private final int type;

    IconCodec(String format, int type) {
        this.format = format;
        this.type = type;
    }

    /** A TGA file can start with the same four bytes, but has no entries and no first image after them. */
    @Override
    public final boolean recognises(ByteBuffer data) {
        if (data.limit() < HEADER_SIZE + ENTRY_SIZE) {
            return false;
        }
        HeaderReader in = new HeaderReader(format, data, ByteOrder.LITTLE_ENDIAN);
        int count = in.i32() == type << 16 ? in.u16() : 0;
        long first = in.seek(HEADER_SIZE + ENTRY_SIZE - 4).u32();
        return count > 0 && first >= HEADER_SIZE + (long) ENTRY_SIZE * count && first < data.limit();
    }

    @Override
    public final List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader(format, data, ByteOrder.LITTLE_ENDIAN);
        in.expect("\0\0");
        int stated = in.u16();
        int count = in.u16();
        if ((stated != ICON && stated != CURSOR) || count == 0) {
            throw in.damaged("it lists no icons or cursors");
        }
        // An entry's own size and depth are often wrong, so only those of its image count.
        List<Long> starts = new ArrayList<>();
        List<Geometry> hotspots = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            hotspots.add(Geometry.EMPTY.with(null, null, (double) in.skip(4).u16(), (double) in.u16()));
            starts.add(in.skip(4).u32());
        }
        return ImageSeries.listed(
                data,
                starts,
                (number, entry) -> Entries.read(new HeaderReader(format, entry, ByteOrder.LITTLE_ENDIAN))
                        .with(IconSettings.HOTSPOT, stated == CURSOR ? hotspots.get(number) : null));
    }

    @Override
    public final void encode(List<Image> frames, OutputStream out) throws IOException {
        List<Image> images = frames.stream().flatMap(IconSizes::of).toList();
        if (images.size() > 0xFFFF) {
            throw Fault.OPTION.error(format + " holds at most 65535 images, and there are " + images.size());
        }
        ByteBuffer directory = ByteBuffer.allocate(HEADER_SIZE + ENTRY_SIZE * images.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(type << 16)
                .putShort((short) images.size());
        Spool entries = new Spool();
        for (Image image : images) {
            if (Math.max(image.width(), image.height()) > IconSettings.LARGEST) {
                throw Fault.OPTION.error(
                        format + " holds at most " + IconSettings.LARGEST + " pixels on a side, and the image is "
                                + image.size() + "; resize it first, or set icon:auto-resize");
            }
            long start = entries.size();
            Entries.write(image, format, entries);
            Geometry hotspot = Objects.requireNonNullElse(image.find(IconSettings.HOTSPOT), Geometry.EMPTY);
            directory
                    .put((byte) image.width())
                    .put((byte) image.height())
                    .putShort((short) 0)
                    .putShort((short) (type == ICON ? 1 : Math.min(hotspot.x(0), image.width() - 1)))
                    .putShort((short) (type == ICON ? Integer.SIZE : Math.min(hotspot.y(0), image.height() - 1)))
                    .putInt((int) (entries.size() - start))
                    .putInt(Demands.bytes(directory.limit() + start, format));
        }
        out.write(directory.array());
        entries.writeTo(out);
    }

    /** Windows icon, in several sizes. */
    @Format(
            names = {"ICO", "ICON"},
            mime = "image/vnd.microsoft.icon",
            traits = {Trait.ALPHA, Trait.FRAMES, Trait.SNIFFED})
    public static final class Icon extends IconCodec {
        public Icon() {
            super("ICO", ICON);
        }
    }

    /** Windows cursor: an icon with a hot spot. */
    @Format(
            names = "CUR",
            mime = "image/x-win-bitmap",
            traits = {Trait.ALPHA, Trait.FRAMES, Trait.SNIFFED})
    public static final class Cursor extends IconCodec {
        public Cursor() {
            super("CUR", CURSOR);
        }
    }
}
