package org.polymagick.internal.image;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Density;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** One frame, as an immutable value. */
public record Image(Pixels pixels, Colorspace colorspace, Attributes attributes) {
    public Image {
        if (pixels.shape().colors() != colorspace.channels()) {
            throw new IllegalStateException(pixels.shape() + " cannot hold " + colorspace);
        }
    }

    /** A grey, sRGB or CMYK image, by its number of channels, whose depth is that of its samples. */
    public static Image of(Pixels pixels) {
        Shape shape = pixels.shape();
        Colorspace space =
                shape.colors() == 1 ? Colorspace.GRAY : shape.colors() == 4 ? Colorspace.CMYK : Colorspace.SRGB;
        return new Image(
                pixels, space, Attributes.NONE.with(Keys.DEPTH, 8 * shape.type().bytes()));
    }

    public Shape shape() {
        return pixels.shape();
    }

    public int width() {
        return shape().width();
    }

    public int height() {
        return shape().height();
    }

    public Size size() {
        return shape().size();
    }

    public long area() {
        return shape().area();
    }

    /** All of the image, in its own coordinates. */
    public Region bounds() {
        return shape().bounds();
    }

    /** The rectangle that the image covers on its canvas. */
    public Region place() {
        Region page = get(Keys.PAGE);
        return bounds().at(page.x(), page.y());
    }

    public boolean hasAlpha() {
        return shape().alpha();
    }

    /** The canvas's size, which is the image's unless one was set, and the image's offset on it. */
    public Region page() {
        Region page = get(Keys.PAGE);
        return new Region(
                page.width() > 0 ? page.width() : width(),
                page.height() > 0 ? page.height() : height(),
                page.x(),
                page.y());
    }

    /** The pixels in each unit of length, which are 72 if neither the file nor the user has said. */
    public Density density() {
        Density given = find(Keys.DENSITY);
        return given != null ? given : new Density(72, 72);
    }

    /** The quality that the user set, or else that of the file, if either is known. */
    public @Nullable Integer quality() {
        Integer given = find(Keys.QUALITY);
        return given != null ? given : find(Keys.SOURCE_QUALITY);
    }

    /** This image with new colours. */
    public Image withPixels(Pixels computed) {
        return withPixels(computed, colorspace);
    }

    /** This image with new colours in another space. */
    public Image withPixels(Pixels computed, Colorspace space) {
        return new Image(computed, space, attributes.with(Keys.COLORMAP, null).with(Keys.SOURCE_GRAYS, null));
    }

    /** This image with its own colours in other places, so that a colour map still holds. */
    public Image withMovedPixels(Pixels moved) {
        return new Image(moved, colorspace, attributes);
    }

    /** See {@link Attributes#get}. */
    public <T> T get(Key<T> key) {
        return attributes.get(key);
    }

    /** An operator's parameter if it was given, else the image's attribute. */
    public <T> T get(Key<T> key, @Nullable T given) {
        return given != null ? given : get(key);
    }

    /** See {@link Attributes#find}. */
    public <T> @Nullable T find(Key<T> key) {
        return attributes.find(key);
    }

    /** See {@link Attributes#with}. */
    public <T> Image with(Key<T> key, @Nullable T value) {
        return withAttributes(attributes.with(key, value));
    }

    /** See {@link Attributes#overridden}. */
    public <T> Image overridden(Key<T> key, @Nullable T given) {
        return given == null ? this : with(key, given);
    }

    public Image withAttributes(Attributes changed) {
        return new Image(pixels, colorspace, changed);
    }

    public @Nullable String property(String name) {
        return get(Keys.PROPERTIES).get(name);
    }

    /** This image with the text set, or removed if it is null. Names ignore case. */
    public Image withProperty(String name, @Nullable String text) {
        return withEntry(Keys.PROPERTIES, name, text);
    }

    /** This image with the artifact set, or removed if it is null. */
    public Image withArtifact(String name, @Nullable String text) {
        return withEntry(Keys.ARTIFACTS, name, text);
    }

    public byte @Nullable [] profile(String name) {
        return get(Keys.PROFILES).get(name);
    }

    /** This image with the block set, or removed if it is null. */
    public Image withProfile(String name, byte @Nullable [] block) {
        return withEntry(Keys.PROFILES, name, block);
    }

    private <V> Image withEntry(Key<SortedMap<String, V>> key, String name, @Nullable V value) {
        SortedMap<String, V> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        entries.putAll(get(key));
        if (value == null) {
            entries.remove(name);
        } else {
            entries.put(name, value);
        }
        return with(key, Collections.unmodifiableSortedMap(entries));
    }
}
