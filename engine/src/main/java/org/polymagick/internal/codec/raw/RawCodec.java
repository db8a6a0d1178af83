package org.polymagick.internal.codec.raw;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interlace;

/** Reads and writes bare samples in one layout. Rows come straight from the file's bytes, in any order. */
abstract class RawCodec implements Decoder, Encoder {
    private final Colorspace space;
    private final boolean alpha;

    /** For each sample of a stored pixel, the channel that it is. */
    private final int[] order;

    RawCodec(Colorspace space, int... order) {
        this.space = space;
        this.alpha = order.length > space.channels();
        this.order = order;
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        Geometry size = settings.find(Keys.SIZE);
        if (size == null || size.width(0) < 1 || size.height(0) < 1 || size.x(0) < 0) {
            throw Fault.OPTION.error("raw samples have no header; set their size first, as in size: '640x480'");
        }
        SampleRows samples = samples(settings);
        Shape shape = new Shape((int) size.width(0), (int) size.height(0), space.channels(), alpha, samples.type());
        long frameBytes = (long) shape.width() * shape.height() * order.length * samples.bytes();
        long skipped = (long) size.x(0);
        if (skipped >= data.limit()) {
            throw Fault.CORRUPT.error("nothing follows the offset of " + skipped + " bytes");
        } else if ((data.limit() - skipped) % frameBytes != 0) {
            Fault.CORRUPT.warn("the file is truncated, or the size or depth is wrong: a frame takes " + frameBytes
                    + " bytes and there are " + (data.limit() - skipped));
        }
        Job.current().limits().checkFrames((data.limit() - skipped) / frameBytes);
        List<Image> frames = new ArrayList<>();
        for (long start = skipped; start < data.limit(); start += frameBytes) {
            RowReader reader = reader(data, start, shape, samples, interlace(settings));
            frames.add(Image.of(Pixels.generate(shape, () -> reader)));
        }
        return frames;
    }

    private RowReader reader(ByteBuffer data, long start, Shape shape, SampleRows samples, Interlace interlace) {
        long line = (long) shape.width() * samples.bytes();
        long rowStep = interlace == Interlace.PLANE ? line : line * order.length;
        long channelStep = interlace == Interlace.PLANE
                ? line * shape.height()
                : interlace == Interlace.LINE ? line : samples.bytes();
        int stride = interlace == Interlace.NONE ? order.length * samples.bytes() : samples.bytes();
        return (y, row) -> {
            for (int i = 0; i < order.length; i++) {
                samples.read(data, start + y * rowStep + i * channelStep, stride, row[order[i]], shape.width());
            }
        };
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) {
        for (Image frame : frames) {
            Image colored = Layouts.inSpace(frame, space);
            Pixels pixels = (alpha ? Layouts.withAlpha(colored) : colored).pixels();
            SampleRows samples = samples(frame.attributes());
            int width = frame.width();
            switch (interlace(frame.attributes())) {
                case PLANE ->
                    Arrays.stream(order).forEach(c -> Rows.write(pixels, row -> samples.pack(row[c], width), out));
                case LINE -> Rows.write(pixels, row -> lines(samples, row, width), out);
                default -> Rows.write(pixels, row -> samples.pack(row, order, width), out);
            }
        }
    }

    private byte[] lines(SampleRows samples, float[][] row, int width) {
        ByteBuffer lines = ByteBuffer.allocate(width * order.length * samples.bytes());
        Arrays.stream(order).forEach(c -> lines.put(samples.pack(row[c], width)));
        return lines.array();
    }

    private static SampleRows samples(Attributes attributes) {
        return SampleRows.ofDepth(attributes.get(Keys.DEPTH)).in(Demands.byteOrder(attributes));
    }

    private static Interlace interlace(Attributes attributes) {
        Interlace interlace = Objects.requireNonNullElse(attributes.find(Keys.INTERLACE), Interlace.NONE);
        if (interlace.compareTo(Interlace.PLANE) > 0) {
            throw Fault.OPTION.error("raw samples are interlaced by None, Line or Plane, not " + interlace.keyword());
        }
        return interlace;
    }
}
