package org.polymagick.internal.operator.distort;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.SparseMethod;
import org.polymagick.value.VirtualPixel;

/** Paints the whole picture with colours that are spread from a few points. */
@Operator(example = "method: 'Barycentric', points: [0,0, 1,0,0,  99,0, 0,0,1]")
@SuppressWarnings("ArrayRecordComponent") // Operators are never compared, and the list is the call's own copy.
public record SparseColor(
        @Param(value = "for each point x, y and a value from 0 to 1 for each chosen channel", fromFile = true)
        double[] points,

        @Param(value = "how colour is spread", orElse = "Barycentric")
        SparseMethod method,

        @Param("gives a warning, since no method reads pixels") @Nullable
        VirtualPixel virtualPixel,

        @Param(value = "channels to paint; by default not alpha", orElse = "Default")
        Channels channel)
        implements CanvasOperator {

    @Override
    public Image apply(Image given) {
        if (virtualPixel != null) {
            Fault.OPTION.warn("virtual-pixel changes nothing, since SparseColor reads no pixels");
        }
        Image image = prepared(given);
        Shape shape = image.shape().computed();
        int[] painted = ChannelChoice.indexes(shape, channel);
        int stride = 2 + painted.length;
        PointList.require(
                method,
                points,
                count -> count > 0 && count % stride == 0,
                "x, y and " + painted.length + " values from 0 to 1, one for each chosen channel, for each point");
        ColorFields.Field field =
                ColorFields.of(method, new PointList(points, stride), image.get(InverseDistance.POWER));
        UnaryOperator<RowReader> painter = in -> {
            float[][] values = new float[painted.length][];
            return (y, row) -> {
                in.read(y, row);
                for (int i = 0; i < painted.length; i++) {
                    values[i] = row[painted[i]];
                }
                field.row(y, values, shape.width());
            };
        };
        // Where nothing of the picture is left, it need not even be decoded.
        return image.withPixels(
                painted.length == shape.channels()
                        ? Pixels.generate(shape, () -> painter.apply((y, row) -> {}))
                        : image.pixels().map(shape, painter));
    }

    /** The channels that were named, so that a list of points means the same on a grey or an opaque picture. */
    private Image prepared(Image image) {
        boolean anyColor = channel.hasColor(0) || channel.hasColor(1) || channel.hasColor(2);
        Image colored = anyColor ? Layouts.inColor(image) : image;
        return channel.hasAlpha() && !channel.equals(Channels.ALL) ? Layouts.withAlpha(colored) : colored;
    }
}
