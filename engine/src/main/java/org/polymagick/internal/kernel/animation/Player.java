package org.polymagick.internal.kernel.animation;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.compose.Over;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

/**
 * Draws frames on a canvas when they are asked for. It remembers the canvas as it was before the latest frames, so
 * playing forwards draws each once, and at intervals before that, so going back replays few. The canvases share the
 * rows that did not change, and the older ones give way when memory is short.
 */
final class Player {
    /** Enough for frames that are asked for slightly out of order, as several threads do. */
    private static final int MOST_RECENT = 16;

    private static final int CHECKPOINT_INTERVAL = 16;
    private static final int STRIP_ROWS = 16;

    private final List<Image> layers;
    private final List<Shape> shapes;
    private final Shape canvas;
    private final float[] bare;
    private final Map<Integer, SoftReference<Raster>> checkpoints = new HashMap<>();

    /** From the oldest to the newest. */
    private final Map<Integer, Raster> recent = new LinkedHashMap<>();

    /**
     * @param shapes of the result for each layer; the last has the widest type
     * @param bare the samples, with alpha, of the canvas before the first frame
     */
    Player(List<Image> layers, List<Shape> shapes, float[] bare) {
        this.layers = layers;
        this.shapes = shapes;
        this.canvas = shapes.get(shapes.size() - 1).withAlpha(true);
        this.bare = bare;
    }

    /** Deferred pixels would hold their canvas for good. These hold it only while they are read: it is every strip. */
    Pixels pixels(int index) {
        return Pixels.of(new Sequential<Raster>(shapes.get(index), STRIP_ROWS) {
            @Override
            protected Supplier<Raster> start() {
                Raster shown = play(index);
                return () -> shown;
            }

            @Override
            protected long bytesPerRow() {
                return 0;
            }

            @Override
            protected RowReader open(IntFunction<Raster> strips) {
                float[][] withAlpha = canvas.newRow();
                return (y, row) -> {
                    System.arraycopy(row, 0, withAlpha, 0, shape().channels());
                    strips.apply(y / STRIP_ROWS).read(y, withAlpha);
                };
            }
        });
    }

    private synchronized Raster play(int last) {
        int index = last;
        Raster under = recall(index);
        while (under == null) {
            under = recall(--index);
        }
        while (true) {
            Job.current().checkpoint();
            Raster shown = draw(index, under);
            under = switch (layers.get(index).get(Keys.DISPOSE)) {
                case UNDEFINED, NONE -> shown;
                case BACKGROUND -> clear(placeOf(index), shown);
                case PREVIOUS -> under;
            };
            remember(index + 1, under);
            if (index++ == last) {
                return shown;
            }
        }
    }

    /** The canvas before that frame, or one that serves as well, or null if it has to be played. */
    private @Nullable Raster recall(int index) {
        Image layer = layers.get(index);
        if (index == 0 || (Coalescence.hides(layer, canvas.size()) && layer.get(Keys.DISPOSE) != Dispose.PREVIOUS)) {
            return bareCanvas();
        }
        SoftReference<Raster> reference = checkpoints.get(index);
        return recent.getOrDefault(index, reference == null ? null : reference.get());
    }

    private void remember(int index, Raster raster) {
        if (index % CHECKPOINT_INTERVAL == 0) {
            checkpoints.put(index, new SoftReference<>(raster));
        }
        recent.remove(index);
        recent.put(index, raster);
        long affordable = Job.current().limits().workingMemory() / 8 / canvas.bytes();
        while (recent.size() > Math.max(1, Math.min(MOST_RECENT, affordable))) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    private Raster bareCanvas() {
        Raster.Builder builder = Raster.builder(canvas);
        if (bare[canvas.colors()] > 0) {
            float[][] row = canvas.newRow();
            for (int c = 0; c < row.length; c++) {
                Arrays.fill(row[c], bare[c]);
            }
            for (int y = 0; y < canvas.height(); y++) {
                builder.write(y, row);
            }
        }
        return builder.build();
    }

    private Region placeOf(int index) {
        return Coalescence.placeOf(layers.get(index), canvas.size());
    }

    private Raster draw(int index, Raster under) {
        Region place = placeOf(index);
        if (place.isEmpty()) {
            return under;
        }
        Image layer = layers.get(index);
        Region page = layer.page();
        Raster.Builder builder = (layer.get(Coalescence.REPLACES) ? clear(place, under) : under).edit();
        float[][] row = canvas.newRow();
        layer.pixels().forEachRow((line, patch) -> {
            int y = line + page.y();
            if (y >= 0 && y < canvas.height()) {
                builder.read(y, row);
                Over.lay(patch, place.x() - page.x(), row, canvas, place);
                for (float[] samples : row) {
                    Samples.round(samples, samples.length, shapes.get(index).type());
                }
                builder.write(y, row);
            }
        });
        return builder.build();
    }

    /** Viewers restore "the background" by making the area transparent. */
    private Raster clear(Region place, Raster shown) {
        Raster.Builder builder = shown.edit();
        float[][] row = canvas.newRow();
        for (int y = place.y(); !place.isEmpty() && y < place.y() + place.height(); y++) {
            builder.read(y, row);
            for (float[] samples : row) {
                Arrays.fill(samples, place.x(), place.x() + place.width(), 0);
            }
            builder.write(y, row);
        }
        return builder.build();
    }
}
