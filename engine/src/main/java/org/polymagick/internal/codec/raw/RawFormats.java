package org.polymagick.internal.codec.raw;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.value.Colorspace;

/** The layouts of raw samples. */
public final class RawFormats {
    private RawFormats() {}

    /** Raw grey samples. */
    @Format(
            names = "GRAY",
            traits = {Trait.RAW, Trait.FRAMES})
    public static final class Gray extends RawCodec {
        public Gray() {
            super(Colorspace.GRAY, 0);
        }
    }

    /** Raw grey and alpha samples. */
    @Format(
            names = "GRAYA",
            traits = {Trait.RAW, Trait.FRAMES, Trait.ALPHA})
    public static final class GrayAlpha extends RawCodec {
        public GrayAlpha() {
            super(Colorspace.GRAY, 0, 1);
        }
    }

    /** Raw red, green and blue samples. */
    @Format(
            names = "RGB",
            traits = {Trait.RAW, Trait.FRAMES})
    public static final class Rgb extends RawCodec {
        public Rgb() {
            super(Colorspace.SRGB, 0, 1, 2);
        }
    }

    /** Raw red, green, blue and alpha samples. */
    @Format(
            names = "RGBA",
            traits = {Trait.RAW, Trait.FRAMES, Trait.ALPHA})
    public static final class Rgba extends RawCodec {
        public Rgba() {
            super(Colorspace.SRGB, 0, 1, 2, 3);
        }
    }

    /** Raw blue, green and red samples. */
    @Format(
            names = "BGR",
            traits = {Trait.RAW, Trait.FRAMES})
    public static final class Bgr extends RawCodec {
        public Bgr() {
            super(Colorspace.SRGB, 2, 1, 0);
        }
    }

    /** Raw blue, green, red and alpha samples. */
    @Format(
            names = "BGRA",
            traits = {Trait.RAW, Trait.FRAMES, Trait.ALPHA})
    public static final class Bgra extends RawCodec {
        public Bgra() {
            super(Colorspace.SRGB, 2, 1, 0, 3);
        }
    }

    /** Raw cyan, magenta, yellow and black samples. */
    @Format(
            names = "CMYK",
            traits = {Trait.RAW, Trait.FRAMES, Trait.CMYK})
    public static final class Cmyk extends RawCodec {
        public Cmyk() {
            super(Colorspace.CMYK, 0, 1, 2, 3);
        }
    }

    /** Raw cyan, magenta, yellow, black and alpha samples. */
    @Format(
            names = "CMYKA",
            traits = {Trait.RAW, Trait.FRAMES, Trait.CMYK, Trait.ALPHA})
    public static final class CmykAlpha extends RawCodec {
        public CmykAlpha() {
            super(Colorspace.CMYK, 0, 1, 2, 3, 4);
        }
    }
}
