package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.FrameSpan;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.codec.document.Sheet;
import org.polymagick.internal.codec.ps.PostScriptWriter;
import org.polymagick.internal.codec.ps.PostScriptWriter.Dialect;
import org.polymagick.internal.codec.ps.PostScriptWriter.Kind;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Color;
import org.polymagick.value.Density;

/** PostScript is a program, so Ghostscript reads it. Writing it needs no delegate. */
public abstract class PostScriptCodec extends DelegatedCodec {
    private final Kind kind;

    PostScriptCodec(String name, Kind kind) {
        super(name);
        this.kind = kind;
    }

    @Override
    final List<Image> read(Workspace workspace, ByteBuffer data, Attributes settings) throws IOException {
        Color background = settings.get(Keys.BACKGROUND);
        if (background.alpha() > 0 && !background.isOpaque()) {
            throw Fault.OPTION.error("PostScript is drawn on a background that is opaque, or on 'none'");
        }
        Density density = Densities.perInch(settings, Sheet.POINTS_PER_INCH);
        int smoothing = settings.get(Keys.ANTIALIAS) ? 4 : 1;
        // The default paper would else depend on the machine.
        Command gs = Command.of("ghostscript", "gs -q -dSAFER -P- -dBATCH -dNOPAUSE -dEPSCrop -sPAPERSIZE=letter")
                .and("-sDEVICE=" + (background.equals(Color.WHITE) ? "png16m" : "pngalpha"))
                .and("-r" + Sheet.number(density.x()) + "x" + Sheet.number(density.y()))
                .and("-dTextAlphaBits=" + smoothing + " -dGraphicsAlphaBits=" + smoothing)
                .and("-sOutputFile=out-%d.png");
        FrameSpan wanted = settings.find(FrameSpan.WANTED);
        gs = wanted == null ? gs : gs.and("-dLastPage=" + (wanted.last() + 1));
        return Exchange.read(workspace, gs.and("-f " + workspace.encoded("in").getFileName())).stream()
                .map(page -> Densities.withPerInch(Image.of(page.pixels()), density))
                .map(page -> background.isOpaque() ? Layouts.flattened(page, background) : page)
                .toList();
    }

    @Override
    final void write(List<Image> frames, OutputStream out) throws IOException {
        new PostScriptWriter(kind, out).write(frames, Dialect.LOWEST);
    }

    /** Encapsulated PostScript, read through Ghostscript. */
    @Format(
            names = {"EPS", "EPSF"},
            mime = "application/postscript",
            magic = {"%!PS-Adobe-?.? EPSF", "\305\320\323\306"},
            traits = {Trait.DELEGATED, Trait.CMYK})
    public static final class Encapsulated extends PostScriptCodec {
        public Encapsulated() {
            super("EPS", Kind.ENCAPSULATED);
        }
    }

    /** PostScript, read through Ghostscript. */
    @Format(
            names = "PS",
            mime = "application/postscript",
            magic = {"%!", "\4%!", "\33%-12345X"},
            traits = {Trait.DELEGATED, Trait.CMYK, Trait.FRAMES, Trait.SNIFFED})
    public static final class Document extends PostScriptCodec implements Sniffer {
        /** A printer's job control may come first. */
        private static final Pattern START = Pattern.compile("(?s)\\x04?%!(?!PS-Adobe-... EPSF)|\\e%-12345X.*%!PS");

        public Document() {
            super("PS", Kind.DOCUMENT);
        }

        @Override
        public boolean recognises(ByteBuffer data) {
            return START.matcher(Texts.peek(data, 0, 4096)).lookingAt();
        }
    }
}
