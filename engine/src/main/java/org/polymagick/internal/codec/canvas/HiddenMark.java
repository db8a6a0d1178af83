package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.exchange.HiddenBits;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/**
 * The grey picture that Stegano hid in another: {@code stegano:marked.png}. The size must be set to the mark's, with the
 * offset after it, as in 64x48+15.
 */
@Format(names = "STEGANO")
public final class HiddenMark implements Derivation {
    @Override
    public List<Image> derive(List<Image> read, Attributes settings) {
        Geometry size = settings.find(Keys.SIZE);
        if (size == null || !size.hasSize()) {
            throw new IllegalArgumentException(
                    "stegano: needs the hidden picture's size and offset, such as size: '64x48+15'");
        }
        return read.stream()
                .map(cover -> mark(cover, CanvasSize.of(settings), Math.round(size.x(0))))
                .toList();
    }

    private static Image mark(Image given, Size size, long offset) {
        Image cover = given.shape().colors() == 1 ? Layouts.inSpace(given, Colorspace.SRGB) : given;
        long area = (long) cover.width() * cover.height();
        if (offset < 0 || offset >= area) {
            throw new IllegalArgumentException(
                    "an offset of " + offset + " is outside the picture's " + area + " pixels");
        } else if (cover.get(Keys.DEPTH) < Short.SIZE) {
            Fault.OPTION.warn("a hidden picture lasts only in a 16-bit file, and this one has " + cover.get(Keys.DEPTH)
                    + " bits");
        }
        Shape shape = new Shape(size.width(), size.height(), 1, false, SampleType.SHORT);
        long markArea = (long) size.width() * size.height();
        long end = HiddenBits.count(markArea, area);
        return Image.of(cover.pixels().whole(shape, raster -> (y, row) -> {
            for (int x = 0; x < size.width(); x++) {
                int level = 0;
                int planes = 0;
                for (long n = (long) y * size.width() + x; n < end; n += markArea, planes++) {
                    long place = (n + offset) % area;
                    float sample = raster.sample(
                            (int) (place % cover.width()), (int) (place / cover.width()), HiddenBits.channel(n));
                    level = 2 * level + ((Samples.toShort(Samples.clamp(sample)) >> (int) (n / area)) & 1);
                }
                row[0][x] = planes == 0 ? 0 : level / ((1 << planes) - 1f);
            }
        }));
    }
}
