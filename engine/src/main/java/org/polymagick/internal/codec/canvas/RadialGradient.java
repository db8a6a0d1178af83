package org.polymagick.internal.codec.canvas;

import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Size;

/** A blend of two or more colours from the centre outwards: {@code radial-gradient:white-navy}. */
@Format(names = "RADIAL-GRADIENT")
public final class RadialGradient implements Generator {
    /** Stands in for the radius 0 of a side of one pixel. */
    private static final double LEAST_RADIUS = 1e-6;

    @Override
    public List<Image> generate(String colors, Attributes settings) {
        Size size = CanvasSize.of(settings);
        return List.of(
                ColorRamp.parse(colors).paint(size, GradientSettings.bounded(field(size, settings), size, settings)));
    }

    private static ColorRamp.Field field(Size size, Attributes settings) {
        double halfWidth = (size.width() - 1) / 2.0;
        double halfHeight = (size.height() - 1) / 2.0;
        Numbers centre = Objects.requireNonNullElse(settings.find(GradientSettings.CENTER), Numbers.NONE);
        Numbers radii = Objects.requireNonNullElse(settings.find(GradientSettings.RADII), Numbers.NONE);
        GradientExtent extent = settings.get(GradientSettings.EXTENT);
        double radiusX = Math.max(LEAST_RADIUS, radii.get(0, radius(extent, halfWidth, halfHeight)));
        double radiusY = Math.max(LEAST_RADIUS, radii.get(1, radii.get(0, radius(extent, halfHeight, halfWidth))));
        double centreX = centre.get(0, halfWidth);
        double centreY = centre.get(1, halfHeight);
        double angle = Math.toRadians(Objects.requireNonNullElse(settings.find(GradientSettings.ANGLE), 0.0));
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return (x, y) -> {
            double u = ((x - centreX) * cos + (y - centreY) * sin) / radiusX;
            double v = ((y - centreY) * cos - (x - centreX) * sin) / radiusY;
            return Math.sqrt(u * u + v * v);
        };
    }

    private static double radius(GradientExtent extent, double ownHalf, double otherHalf) {
        return switch (extent) {
            case MAXIMUM -> Math.max(ownHalf, otherHalf);
            case MINIMUM -> Math.min(ownHalf, otherHalf);
            case DIAGONAL -> Math.hypot(ownHalf, otherHalf);
            case ELLIPSE -> ownHalf;
        };
    }
}
