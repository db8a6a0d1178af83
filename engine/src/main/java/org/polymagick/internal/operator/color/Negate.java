package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.PixelOperator;
import org.polymagick.internal.operator.PointOperator;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;

/** Makes a negative. Alpha is inverted only when it is named. */
@Operator(option = {"-negate", "+negate gray=true"})
public record Negate(
        @Param(value = "invert only the pixels that are grey", orElse = "false")
        boolean gray,

        @Param(value = "channels to invert", orElse = "Default")
        Channels channel)
        implements PointOperator {

    @Override
    public void apply(float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            samples[i] = 1 - samples[i];
        }
    }

    @Override
    public Image apply(Image image) {
        return gray ? new OnlyGray(channel).apply(image) : PointOperator.super.apply(image);
    }

    private record OnlyGray(Channels channel) implements PixelOperator {
        @Override
        public void apply(float[][] row, Shape shape) {
            int channels = channel.hasAlpha() ? shape.channels() : shape.colors();
            for (int x = 0; x < shape.width(); x++) {
                boolean isGray = shape.colors() == 1 || (row[0][x] == row[1][x] && row[1][x] == row[2][x]);
                for (int c = 0; isGray && c < channels; c++) {
                    row[c][x] = 1 - row[c][x];
                }
            }
        }
    }
}
