package org.polymagick.internal.codec.ps;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.codec.ps.PostScriptWriter.Dialect;
import org.polymagick.internal.codec.ps.PostScriptWriter.Kind;
import org.polymagick.internal.image.Image;

/** The names that fix a language level or ask for a preview. Such files are read as PS or EPS. */
public final class PostScriptFormats {
    private static final String MIME = "application/postscript";

    private PostScriptFormats() {}

    /** PostScript level 2. */
    @Format(
            names = "PS2",
            mime = MIME,
            traits = {Trait.CMYK, Trait.FRAMES})
    public static final class Level2 implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            new PostScriptWriter(Kind.DOCUMENT, out).write(frames, Dialect.LEVEL_2);
        }
    }

    /** PostScript level 3, which has Zip compression. */
    @Format(
            names = "PS3",
            mime = MIME,
            traits = {Trait.CMYK, Trait.FRAMES})
    public static final class Level3 implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            new PostScriptWriter(Kind.DOCUMENT, out).write(frames, Dialect.LEVEL_3);
        }
    }

    /** Encapsulated PostScript level 2. */
    @Format(names = "EPS2", mime = MIME, traits = Trait.CMYK)
    public static final class EncapsulatedLevel2 implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            new PostScriptWriter(Kind.ENCAPSULATED, out).write(frames, Dialect.LEVEL_2);
        }
    }

    /** Encapsulated PostScript level 3, which has Zip compression. */
    @Format(names = "EPS3", mime = MIME, traits = Trait.CMYK)
    public static final class EncapsulatedLevel3 implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            new PostScriptWriter(Kind.ENCAPSULATED, out).write(frames, Dialect.LEVEL_3);
        }
    }

    /** Encapsulated PostScript with a black and white preview. */
    @Format(
            names = {"EPSI", "EPI"},
            mime = MIME,
            traits = Trait.CMYK)
    public static final class Interchange implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            new PostScriptWriter(Kind.INTERCHANGE, out).write(frames, Dialect.LOWEST);
        }
    }
}
