package org.polymagick.internal.codec.pnm;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;

/** The members of the family. Each reads all of them, and differs in what it writes. */
public final class PnmFormats {
    private PnmFormats() {}

    /** Portable bitmap: black and white. */
    @Format(
            names = "PBM",
            mime = "image/x-portable-bitmap",
            magic = {"P1\n", "P1\r", "P1 ", "P1\t", "P1#", "P4\n", "P4\r", "P4 ", "P4\t", "P4#"},
            traits = Trait.FRAMES)
    public static final class Bitmap extends PnmCodec {
        @Override
        PnmKind kindFor(Image image) {
            return PnmKind.BITMAP;
        }
    }

    /** Portable greymap. */
    @Format(
            names = "PGM",
            mime = "image/x-portable-graymap",
            magic = {"P2\n", "P2\r", "P2 ", "P2\t", "P2#", "P5\n", "P5\r", "P5 ", "P5\t", "P5#"},
            traits = Trait.FRAMES)
    public static final class Graymap extends PnmCodec {
        @Override
        PnmKind kindFor(Image image) {
            return PnmKind.GRAYMAP;
        }
    }

    /** Portable pixmap: red, green and blue. */
    @Format(
            names = "PPM",
            mime = "image/x-portable-pixmap",
            magic = {"P3\n", "P3\r", "P3 ", "P3\t", "P3#", "P6\n", "P6\r", "P6 ", "P6\t", "P6#"},
            traits = Trait.FRAMES)
    public static final class Pixmap extends PnmCodec {
        @Override
        PnmKind kindFor(Image image) {
            return PnmKind.PIXMAP;
        }
    }

    /** Portable anymap: whichever of PBM, PGM and PPM suits the image. */
    @Format(names = "PNM", mime = "image/x-portable-anymap", traits = Trait.FRAMES)
    public static final class Anymap extends PnmCodec {
        @Override
        PnmKind kindFor(Image image) {
            return image.shape().colors() > 1
                    ? PnmKind.PIXMAP
                    : image.get(Keys.DEPTH) > 1 ? PnmKind.GRAYMAP : PnmKind.BITMAP;
        }
    }

    /** Portable arbitrary map: grey, RGB or CMYK, with or without alpha. */
    @Format(
            names = "PAM",
            mime = "image/x-portable-arbitrarymap",
            magic = {"P7\n", "P7\r"},
            traits = {Trait.FRAMES, Trait.ALPHA, Trait.CMYK})
    public static final class Arbitrary extends PnmCodec {
        @Override
        PnmKind kindFor(Image image) {
            return PnmKind.ARBITRARY;
        }
    }
}
