package org.polymagick.internal.screen.x11;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;

/** Fetches what a window shows. */
final class Contents {
    private static final int Z_PIXMAP = 2;
    private static final int ALL_PLANES = -1;

    private Contents() {}

    /** That part of the screen, as the window has it. One request takes all of it, so that it is of one moment. */
    static Image of(Window window, Box part) throws IOException {
        Job.current().limits().checkSize(part.width(), part.height());
        Box own = window.box(false);
        ByteBuffer reply = window.server()
                .ask(new Request(Request.GET_IMAGE, Z_PIXMAP)
                        .ints(window.id())
                        .shorts(part.x() - own.x(), part.y() - own.y(), part.width(), part.height())
                        .ints(ALL_PLANES));
        Setup setup = window.server().setup();
        int depth = reply.get(1);
        Setup.Packing packing = setup.packings().get(depth);
        Setup.Masks masks = setup.visuals().get(reply.getInt(8));
        if (packing == null || packing.bits() < Byte.SIZE || (masks == null && depth > Byte.SIZE)) {
            throw new IOException("its visual of depth " + depth + " is neither TrueColor nor of up to 256 colours");
        }
        PackedBits bits = new PackedBits(packing.bits(), setup.order());
        PixelLayout layout = masks == null
                ? new IndexedLayout(bits, colors(window, 1 << depth))
                : new BitFields(bits, masks.red(), masks.green(), masks.blue());
        int length = Lines.length(part.width(), packing.bits(), packing.rowUnit() / Byte.SIZE);
        return new Lines(
                        length,
                        part.height(),
                        (y, line, at) -> reply.get(Connection.HEADER + y * length, line, at, length))
                .image(part.width(), layout);
    }

    private static int[] colors(Window window, int count) throws IOException {
        ByteBuffer reply = window.server()
                .ask(new Request(Request.QUERY_COLORS)
                        .ints(window.colormap())
                        .ints(IntStream.range(0, count).toArray()));
        // An entry has 16 bits for each of red, green, blue and padding.
        return IntStream.range(0, count)
                .map(entry -> Connection.HEADER + 8 * entry)
                .map(at -> IndexedLayout.rgb(reply.get(at), reply.get(at + 2), reply.get(at + 4)))
                .toArray();
    }
}
