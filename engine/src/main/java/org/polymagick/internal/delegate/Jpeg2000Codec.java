package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;

/** JPEG 2000, through OpenJPEG's programs, which tell its two forms by the extension. */
public abstract class Jpeg2000Codec extends DelegatedCodec {
    private static final String PACKAGE = "libopenjp2-tools";
    private static final int MOST_RESOLUTIONS = 6;

    private final String extension;

    Jpeg2000Codec(String name) {
        super(name);
        extension = name.toLowerCase(Locale.ROOT);
    }

    @Override
    final List<Image> read(Workspace workspace, ByteBuffer data, Attributes settings) throws IOException {
        return Exchange.read(
                workspace, Command.of(PACKAGE, "opj_decompress -quiet -upsample -i in." + extension + " -o out.png"));
    }

    /** As in ImageMagick, a quality is the signal-to-noise ratio to reach, in decibels. */
    @Override
    final void write(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        int quality = Objects.requireNonNullElse(image.find(Keys.QUALITY), 100);
        // Each resolution halves the one before it, and none may be empty.
        int resolutions = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(image.width(), image.height()));
        make(out, workspace -> {
            Exchange.putKeepingGray(image, workspace.file("in.png"));
            Command compress = Command.of(PACKAGE, "opj_compress -i in.png -o out." + extension)
                    .and("-n " + Math.min(MOST_RESOLUTIONS, resolutions));
            return quality == 100 ? compress : compress.and("-I -q " + Math.max(1, quality));
        });
    }

    /** JPEG 2000, through OpenJPEG's programs. */
    @Format(
            names = "JP2",
            mime = "image/jp2",
            magic = "\0\0\0\14jP  \r\n\207\n",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.ALPHA})
    public static final class Container extends Jpeg2000Codec {
        public Container() {
            super("JP2");
        }
    }

    /** A bare JPEG 2000 code stream, through OpenJPEG's programs. */
    @Format(
            names = {"J2K", "J2C", "JPC"},
            mime = "image/j2c",
            magic = "\377O\377Q",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.ALPHA})
    public static final class CodeStream extends Jpeg2000Codec {
        public CodeStream() {
            super("J2K");
        }
    }
}
