package org.polymagick.internal.kernel.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

class CanvasTest {
    private static final Size SIZE = new Size(40, 30);

    private static double area(Silhouette silhouette) {
        double[] sum = {0};
        silhouette.scan((x, y, count, coverage) -> {
            for (int i = 0; i < count; i++) {
                sum[0] += coverage[i];
            }
        });
        return sum[0];
    }

    private static Silhouette smooth(java.awt.Shape shape) {
        return new Silhouette(SIZE, true).add(shape);
    }

    @Test
    void coverageAddsUpToTheArea() {
        assertEquals(10.3 * 5.25, area(smooth(new Rectangle2D.Double(2.2, 3.5, 10.3, 5.25))), 0.01);
        assertEquals(Math.PI * 144, area(smooth(new Ellipse2D.Double(3, 3, 24, 24))), 1.5);
    }

    @Test
    void theWindingRuleDecidesAboutOverlaps() {
        Path2D path = new Path2D.Double(new Rectangle2D.Double(0, 0, 10, 10));
        path.append(new Rectangle2D.Double(5, 5, 10, 10), false);
        assertEquals(175, area(smooth(path)));
        path.setWindingRule(Path2D.WIND_EVEN_ODD);
        assertEquals(150, area(smooth(path)));
    }

    @Test
    void aHugeShapeCoversJustTheImage() {
        assertEquals(1200, area(smooth(new Ellipse2D.Double(-1e30, -1e30, 2e30, 2e30))));
        assertEquals(0, area(smooth(new Ellipse2D.Double(1e9, 0, 1e9, 20))));
    }

    @Test
    void colourOnGreyGivesColourAtTheSameDepthAndLeavesTheOriginal() {
        Image gray = Image.of(Paint.solid(new Shape(40, 30, 1, false, SampleType.BYTE), new float[] {1}));
        Canvas canvas = new Canvas(gray);
        canvas.fill(new Rectangle2D.Double(0, 0, 5, 5), Ink.of(Color.BLACK), true);
        Image first = canvas.image();
        canvas.fill(new Rectangle2D.Double(2, 2, 5, 5), Ink.of(Color.rgb(1, 0, 0)), true);
        assertEquals(Color.rgb(1, 0, 0), PixelAccess.colorAt(canvas.image(), 3, 3));
        assertEquals(SampleType.BYTE, canvas.image().shape().type());
        assertEquals(Color.BLACK, PixelAccess.colorAt(first, 3, 3));
        assertEquals(Color.WHITE, PixelAccess.colorAt(gray, 3, 3));
    }

    @Test
    void anEdgeOnTransparencyKeepsTheInksColourWithinTheClip() {
        Canvas canvas = new Canvas(Paint.canvas(SIZE, Color.NONE));
        ClipRegion clip = ClipRegion.of(smooth(new Rectangle2D.Double(0, 0, 40, 2)), SIZE, null);
        canvas.paint(smooth(new Rectangle2D.Double(0.8, 0, 5, 5)), Ink.of(Color.WHITE), 1, clip);
        assertEquals(Color.WHITE.withAlpha(0.2), PixelAccess.colorAt(canvas.image(), 0, 1));
        assertEquals(Color.NONE, PixelAccess.colorAt(canvas.image(), 2, 2));
    }
}
