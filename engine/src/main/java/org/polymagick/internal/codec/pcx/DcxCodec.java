package org.polymagick.internal.codec.pcx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.Spool;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;

/** Several PC Paintbrush images, as fax programs keep their pages. */
@Format(
        names = "DCX",
        mime = "image/x-dcx",
        magic = DcxCodec.MAGIC,
        traits = {Trait.ALPHA, Trait.FRAMES})
public final class DcxCodec implements Decoder, Encoder {
    static final String MAGIC = "\261h\336:";

    private static final int MOST_PAGES = 1023;

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("DCX", data, ByteOrder.LITTLE_ENDIAN);
        in.expect(MAGIC);
        List<Long> starts = new ArrayList<>();
        for (long start = in.u32(); start != 0 && starts.size() < MOST_PAGES; start = in.u32()) {
            starts.add(start);
        }
        if (starts.isEmpty()) {
            throw in.damaged("it lists no pages");
        }
        return ImageSeries.listed(data, starts, (number, page) -> new PcxReader("DCX", page).read());
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        if (frames.size() > MOST_PAGES) {
            throw Fault.OPTION.error("DCX holds at most " + MOST_PAGES + " pages, and there are " + frames.size());
        }
        // The list ends with a zero. Readers are known to take all 1024 places at once, so it has its full size.
        ByteBuffer list = ByteBuffer.allocate(4 * (MOST_PAGES + 2)).order(ByteOrder.LITTLE_ENDIAN);
        list.put(MAGIC.getBytes(StandardCharsets.ISO_8859_1));
        Spool pages = new Spool();
        for (Image frame : frames) {
            list.putInt(Demands.bytes(list.limit() + pages.size(), "DCX"));
            PcxWriter.write(frame, "DCX", pages);
        }
        out.write(list.array());
        pages.writeTo(out);
    }
}
