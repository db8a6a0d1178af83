package org.polymagick.groovy;

import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.value.Indexed;
import org.polymagick.value.Status;

/** Groovy's operators and properties for {@link Magick} and its results. Groovy calls these; programs do not. */
public final class MagickExtensions {
    private MagickExtensions() {}

    /** {@code image[i]}: a live view of that frame, or null past the end, as for a list. */
    public static @Nullable Magick getAt(Magick images, int index) {
        return index < images.size() ? images.at(index) : null;
    }

    /** {@code image[i] = other}. */
    public static void putAt(Magick images, int index, @Nullable Magick replacement) {
        images.put(index, replacement);
    }

    /** {@code image << other}. */
    public static Magick leftShift(Magick images, Magick more) {
        return images.push(more);
    }

    /** {@code image.length}. */
    public static int getLength(Magick images) {
        return images.size();
    }

    /** {@code image.status}. */
    public static Status getStatus(Magick images) {
        return images.status();
    }

    /** {@code def (index, colormap) = Magick.mogrify(…)}. */
    public static @Nullable Object getAt(Indexed<?, ?> image, int place) {
        return place == 0 ? image.index() : place == 1 ? image.colormap() : null;
    }

    /** {@code if (status)}: true when there is something to report. */
    public static boolean asBoolean(Status status) {
        return !status.isOk();
    }

    /** {@code status.code}. */
    public static int getCode(Status status) {
        return status.code();
    }

    /** {@code status.message}. */
    public static String getMessage(Status status) {
        return status.message();
    }

    /** {@code status.count}. */
    public static int getCount(Status status) {
        return status.count();
    }
}
