package org.polymagick.internal.codec.document;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.ArgbPixels;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

/**
 * A page that Java 2D draws when its rows are read. A large one is drawn once for each band, and a band that nothing
 * reads is not drawn. The bands depend on the width alone, so the pixels do not depend on threads or memory.
 */
public final class Rendering extends Sequential<Rendering.Band> {
    /** 16 MiB, which holds an A4 page at 200 dpi. */
    private static final int BAND_PIXELS = 1 << 22;

    private final Color background;
    private final boolean antialias;
    private final Consumer<Graphics2D> painter;

    private Rendering(Shape shape, Attributes settings, Consumer<Graphics2D> painter) {
        super(shape, bandRows(shape));
        this.background = settings.get(Keys.BACKGROUND);
        this.antialias = settings.get(Keys.ANTIALIAS);
        this.painter = painter;
    }

    /** What {@code painter} draws, in pixels from the top left corner, over the background of the settings. */
    public static Image of(Size size, Attributes settings, Consumer<Graphics2D> painter) {
        boolean alpha = settings.get(Keys.BACKGROUND).alpha() < 1;
        Shape shape = new Shape(size.width(), size.height(), 3, alpha, SampleType.BYTE);
        return Image.of(Pixels.of(new Rendering(shape, settings, painter)));
    }

    /** The nearest size in whole pixels, of at least one each way and within the limits. */
    public static Size size(double width, double height) {
        long columns = Math.max(1, Math.round(width));
        long rows = Math.max(1, Math.round(height));
        Job.current().limits().checkSize(columns, rows);
        return new Size((int) columns, (int) rows);
    }

    private static int bandRows(Shape shape) {
        return Math.max(1, Math.min(shape.height(), BAND_PIXELS / shape.width()));
    }

    @Override
    protected Supplier<Band> start() {
        AtomicInteger next = new AtomicInteger();
        return () -> new Band(next.getAndIncrement() * bandRows(shape()));
    }

    @Override
    protected long bytesPerRow() {
        return (long) Integer.BYTES * shape().width();
    }

    @Override
    protected RowReader open(IntFunction<Band> bands) {
        int width = shape().width();
        int rows = bandRows(shape());
        return (y, row) -> ArgbPixels.unpack(bands.apply(y / rows).pixels(), y % rows * width, shape(), row);
    }

    private int[] draw(int top) {
        Job.current().checkpoint();
        int width = shape().width();
        int rows = Math.min(bandRows(shape()), shape().height() - top);
        Job.current().limits().checkMemory(bytesPerRow() * rows, "drawing a page of " + shape().size());
        BufferedImage band = new BufferedImage(width, rows, BufferedImage.TYPE_INT_ARGB);
        // This starts Java 2D, which fails if DISPLAY names a screen that is gone.
        Graphics2D ink = new Library("drawing a document").call(band::createGraphics);
        ink.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                antialias ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        ink.setRenderingHint(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);
        ink.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        ink.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        ink.setBackground(new java.awt.Color(0, true));
        ink.clipRect(0, 0, width, rows);
        ink.translate(0, -top);
        painter.accept(ink);

        // The paper goes under the finished page, because blend modes must not see it.
        Graphics2D paper = band.createGraphics();
        paper.setComposite(AlphaComposite.DstOver);
        paper.setColor(new java.awt.Color(
                level(background.red()),
                level(background.green()),
                level(background.blue()),
                level(background.alpha())));
        paper.fillRect(0, 0, width, rows);
        return ((DataBufferInt) band.getRaster().getDataBuffer()).getData();
    }

    private static int level(double sample) {
        return Samples.toByte(Samples.clamp((float) sample));
    }

    /** The rows from one on, drawn when they are first asked for. */
    final class Band {
        private final int top;
        private int @Nullable [] drawn;

        private Band(int top) {
            this.top = top;
        }

        synchronized int[] pixels() {
            if (drawn == null) {
                drawn = draw(top);
            }
            return drawn;
        }
    }
}
