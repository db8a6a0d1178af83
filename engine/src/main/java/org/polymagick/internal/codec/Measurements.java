package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/**
 * Planes of numbers that have no natural black and white, as scientific formats hold them. What is not a number is black.
 *
 * @param channels grey or red, green and blue, and then perhaps alpha: a line holds a run of each
 */
public record Measurements(Lines lines, int width, int channels, Kind kind, ByteOrder order) {
    /** The types of number. */
    public enum Kind {
        UNSIGNED_BYTE(1),
        SHORT(2),
        INT(4),
        LONG(8),
        FLOAT(4),
        DOUBLE(8);

        private final int bytes;

        Kind(int bytes) {
            this.bytes = bytes;
        }

        public int bytes() {
            return bytes;
        }

        private double get(ByteBuffer line, int index) {
            int at = index * bytes;
            return switch (this) {
                case UNSIGNED_BYTE -> line.get(at) & 0xFF;
                case SHORT -> line.getShort(at);
                case INT -> line.getInt(at);
                case LONG -> (double) line.getLong(at);
                case FLOAT -> line.getFloat(at);
                case DOUBLE -> line.getDouble(at);
            };
        }
    }

    /** The picture in which those numbers are black and white. */
    public Image between(double black, double white) {
        boolean bytes = kind == Kind.UNSIGNED_BYTE && black == 0 && white == 0xFF;
        return Image.of(scaled(shape(bytes ? SampleType.BYTE : SampleType.SHORT), black, white));
    }

    /** The picture from the least number to the greatest, or from 0 to 1 if they are fractions within that. */
    public Image stretched() {
        Shape shape = shape(SampleType.SHORT);
        return Image.of(Pixels.defer(shape, () -> {
            double[] range = range();
            boolean fractions = (kind == Kind.FLOAT || kind == Kind.DOUBLE) && range[0] >= 0 && range[1] <= 1;
            return fractions ? scaled(shape, 0, 1) : scaled(shape, range[0], range[1]);
        }));
    }

    private double[] range() {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        ByteBuffer line = ByteBuffer.allocate(lines.length()).order(order);
        for (int y = 0; y < lines.count(); y++) {
            Job.current().checkpoint();
            lines.read(y, line.array());
            for (int i = 0; i < width * channels; i++) {
                double value = kind.get(line, i);
                if (Double.isFinite(value)) {
                    range[0] = Math.min(range[0], value);
                    range[1] = Math.max(range[1], value);
                }
            }
        }
        return range;
    }

    private Shape shape(SampleType type) {
        return new Shape(width, lines.count(), channels < 3 ? 1 : 3, channels % 2 == 0, type);
    }

    private Pixels scaled(Shape shape, double black, double white) {
        double scale = 0xFFFF / (white - black);
        return Pixels.generate(shape, () -> {
            ByteBuffer line = ByteBuffer.allocate(lines.length()).order(order);
            return (y, row) -> {
                lines.read(y, line.array());
                for (int c = 0; c < channels; c++) {
                    for (int x = 0; x < width; x++) {
                        int level = (int) ((kind.get(line, c * width + x) - black) * scale + 0.5);
                        row[c][x] = Samples.ofShort(Math.max(0, Math.min(0xFFFF, level)));
                    }
                }
            };
        });
    }
}
