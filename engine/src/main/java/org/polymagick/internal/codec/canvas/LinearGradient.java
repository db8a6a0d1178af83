package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Gravity;
import org.polymagick.value.Size;

/** A blend of two or more colours from top to bottom, or as the gradient attributes say: {@code gradient:red-blue}. */
@Format(names = "GRADIENT")
public final class LinearGradient implements Generator {
    @Override
    public List<Image> generate(String colors, Attributes settings) {
        Size size = CanvasSize.of(settings);
        return List.of(
                ColorRamp.parse(colors).paint(size, GradientSettings.bounded(field(size, settings), size, settings)));
    }

    private static ColorRamp.Field field(Size size, Attributes settings) {
        Double angle = settings.find(GradientSettings.ANGLE);
        Gravity direction = settings.find(GradientSettings.DIRECTION);
        Numbers vector = settings.find(GradientSettings.VECTOR);
        int right = size.width() - 1;
        int bottom = size.height() - 1;
        if (angle != null) {
            double east = Math.sin(Math.toRadians(angle));
            double south = -Math.cos(Math.toRadians(angle));
            // As in CSS, the two farthest corners get the end colours.
            double length = Math.abs(right * east) + Math.abs(bottom * south);
            return along((right - length * east) / 2, (bottom - length * south) / 2, length * east, length * south);
        } else if (direction == null && vector != null) {
            double x = vector.get(0, 0);
            double y = vector.get(1, 0);
            return along(x, y, vector.get(2, 0) - x, vector.get(3, 0) - y);
        }
        Gravity towards = direction != null ? direction : bottom > 0 ? Gravity.SOUTH : Gravity.EAST;
        int east = towards.left(2, 0, 0) - 1;
        int south = towards.top(2, 0, 0) - 1;
        return along(east < 0 ? right : 0, south < 0 ? bottom : 0, east * right, south * bottom);
    }

    private static ColorRamp.Field along(double left, double top, double dx, double dy) {
        double square = dx * dx + dy * dy;
        double scale = square < 1e-12 ? 0 : 1 / square;
        return (x, y) -> ((x - left) * dx + (y - top) * dy) * scale;
    }
}
