package org.polymagick.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Quantity;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Compression;

/** Finds the best quality at which a file fits in a number of bytes. */
public final class ByteBudget {
    /** The most bytes in a file that is written; a lossy one gets the best quality that fits, up to any that is set. */
    @Attribute({"max-bytes", "jpeg:extent", "webp:target-size"})
    public static final Key<Quantity> MOST_BYTES =
            Key.<Quantity>setting(null).only(bytes -> bytes.count() > 0, "above 0");

    private static final int BEST = 100;
    private static final int WORST = 1;

    private final Encoder encoder;
    private final FormatSpec format;
    private final List<Image> frames;

    ByteBudget(Encoder encoder, FormatSpec format, List<Image> frames) {
        this.encoder = encoder;
        this.format = format;
        this.frames = frames;
    }

    /** The file, of at most that many bytes. */
    byte[] fit(long most) throws IOException {
        Image first = frames.get(0);
        if (!format.has(Trait.LOSSY) && first.find(Keys.COMPRESSION) != Compression.JPEG) {
            return within(
                    most, encoded(frames), ", and it has no quality to lower; use JPEG or WebP, or a smaller image");
        }
        int tooLarge = Objects.requireNonNullElse(first.find(Keys.QUALITY), BEST);
        byte[] file = encoded(tooLarge);
        if (file.length <= most) {
            return file;
        }
        int fitting = WORST;
        file = within(most, encoded(WORST), " even at quality " + WORST + "; make the image smaller, or Strip it");
        while (tooLarge - fitting > 1) {
            int middle = (fitting + tooLarge) / 2;
            byte[] attempt = encoded(middle);
            if (attempt.length <= most) {
                fitting = middle;
                file = attempt;
            } else {
                tooLarge = middle;
            }
        }
        return file;
    }

    private byte[] within(long most, byte[] file, String advice) {
        if (file.length > most) {
            throw Fault.OPTION.error("no " + format.name() + " file fits in the max-bytes of " + most + ": it takes "
                    + file.length + " bytes" + advice);
        }
        return file;
    }

    private byte[] encoded(int quality) throws IOException {
        return encoded(
                frames.stream().map(frame -> frame.with(Keys.QUALITY, quality)).toList());
    }

    private byte[] encoded(List<Image> images) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        encoder.encode(images, out);
        return out.toByteArray();
    }
}
