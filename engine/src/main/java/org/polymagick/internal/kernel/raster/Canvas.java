package org.polymagick.internal.kernel.raster;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/**
 * Paints over an image, which itself stays as it is. Only the pixels that get paint are computed, and only their
 * neighbours copied. Samples keep the image's depth; a grey image becomes sRGB when an ink has colour.
 */
public final class Canvas {
    private Image image;
    private Raster.@Nullable Retouch edit;
    private float[][] under = new float[1][0];
    private float[][] over = under;

    public Canvas(Image image) {
        this.image = image;
    }

    public Size size() {
        return image.size();
    }

    /** The image as painted so far. Painting may go on. */
    public Image image() {
        if (edit != null) {
            image = image.withPixels(Pixels.of(edit.build()));
            edit = null;
        }
        return image;
    }

    /** Goes on with another image of the same size, such as one that was made from {@link #image}. */
    public void replace(Image changed) {
        image = changed;
        edit = null;
    }

    /** Fills a shape by its own winding rule. */
    public void fill(java.awt.Shape shape, Ink ink, boolean antialias) {
        if (!ink.isInvisible()) {
            paint(new Silhouette(size(), antialias).add(shape), ink, 1, null);
        }
    }

    /** Lays ink over the image, at an opacity from 0 to 1, where the coverage and the clip both allow. */
    public void paint(Coverage covered, Ink ink, double opacity, @Nullable ClipRegion clip) {
        if (ink.isInvisible() || opacity == 0) {
            return;
        }
        if (image.shape().colors() == 1 && !ink.isGray()) {
            SampleType type = image.shape().type();
            replace(Layouts.inSpace(image(), Colorspace.SRGB));
            edit = storedAs(type).retouch();
        }
        Ink.Flow flow = ink.on(image);
        covered.scan((x, y, count, coverage) -> {
            if (clip != null) {
                clip.restrict(x, y, count, coverage);
            }
            Raster.Retouch rows = edit();
            makeRoom(count);
            rows.read(x, y, count, under);
            flow.read(x, y, count, over);
            blend(coverage, (float) opacity, count);
            rows.write(x, y, count, under);
        });
    }

    private Raster.Retouch edit() {
        if (edit == null) {
            edit = storedAs(image.shape().type()).retouch();
        }
        return edit;
    }

    /** A flat 16-bit image may be held in bytes, which would not do for what is painted on it. */
    private Raster storedAs(SampleType least) {
        Shape from = image.shape();
        SampleType type = image.get(Keys.DEPTH) > Byte.SIZE ? least.widest(SampleType.SHORT) : least;
        return (type == from.type() ? image.pixels() : image.pixels().map(from.withType(type), in -> in)).raster();
    }

    private void makeRoom(int count) {
        int channels = image.shape().colors() + 1;
        if (under.length != channels || under[0].length < count) {
            int length = Math.min(image.width(), Math.max(64, 2 * count));
            under = new float[channels][length];
            over = new float[channels][length];
        }
    }

    /** Porter and Duff's "over". {@code share} comes in as coverage and becomes the ink's part in each colour. */
    private void blend(float[] share, float opacity, int count) {
        int colors = image.shape().colors();
        float[] inkAlpha = over[colors];
        for (int i = 0; i < count; i++) {
            share[i] *= inkAlpha[i] * opacity;
        }
        if (image.hasAlpha()) {
            float[] alpha = under[colors];
            for (int i = 0; i < count; i++) {
                alpha[i] += share[i] * (1 - alpha[i]);
                share[i] = alpha[i] > 0 ? share[i] / alpha[i] : 0;
            }
        }
        for (int c = 0; c < colors; c++) {
            mix(under[c], over[c], share, count);
        }
    }

    private static void mix(float[] samples, float[] ink, float[] share, int count) {
        for (int i = 0; i < count; i++) {
            samples[i] = samples[i] * (1 - share[i]) + ink[i] * share[i];
        }
    }
}
