package org.polymagick.internal.codec.mvg;

import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Resolver;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.vector.Context;
import org.polymagick.internal.kernel.vector.Mvg;
import org.polymagick.internal.text.SavedText;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Magick Vector Graphics, drawn on the background colour at the size of its viewbox or at the size that was set. */
@Format(names = "MVG")
public final class MvgDecoder implements Decoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {

        try {
            Mvg drawing = Mvg.parse(SavedText.decode(Bytes.of(data)));
            Image blank = Paint.canvas(size(drawing, settings), settings.get(Keys.BACKGROUND));
            return List.of(drawing.drawOn(blank, new Context(settings), Resolver.provided()));
        } catch (IllegalArgumentException e) {
            throw Fault.CORRUPT.error(String.valueOf(e.getMessage()), e);
        }
    }

    private static Size size(Mvg drawing, Attributes settings) {
        Geometry set = settings.find(Keys.SIZE);
        if (set != null) {
            double width = set.width(set.height(1));
            return new Size((int) Math.round(width), (int) Math.round(set.height(width)));
        }
        Size own = drawing.size();
        if (own == null) {
            throw new IllegalArgumentException("the drawing has no size: start it with 'viewbox 0 0 W H', or set size");
        }
        return own;
    }
}
