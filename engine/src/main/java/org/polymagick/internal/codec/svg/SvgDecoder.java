package org.polymagick.internal.codec.svg;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.codec.document.Rendering;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.OptionalLibrary;
import org.polymagick.value.Density;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Scalable Vector Graphics, rendered at any density or size. */
@Format(
        names = {"SVG", "SVGZ", "MSVG", "RSVG"},
        mime = "image/svg+xml",
        traits = Trait.SNIFFED)
public final class SvgDecoder implements Decoder, Sniffer {
    /** CSS has this many pixels to the inch. */
    static final double NATURAL_DENSITY = 96;

    private static final int LONGEST_PROLOG = 1 << 16;
    private static final Pattern ROOT = Pattern.compile("<(?:!DOCTYPE\\s+)?(?:\\w+:)?svg[\\s>/\\[]");

    @Override
    public boolean recognises(ByteBuffer data) {
        // Markup is ASCII, which is all that is left of UTF-8 or UTF-16 without these bytes.
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < Math.min(LONGEST_PROLOG, data.limit()); i++) {
            if (data.get(i) > 0) {
                ascii.append((char) data.get(i));
            }
        }
        int at = 0;
        String text = ascii.toString();
        while (at < text.length()) {
            String end = text.startsWith("<?", at) ? "?>" : text.startsWith("<!--", at) ? "-->" : null;
            if (end != null) {
                int found = text.indexOf(end, at);
                at = found < 0 ? text.length() : found + end.length();
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return ROOT.matcher(text).region(at, text.length()).lookingAt();
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        OptionalLibrary.JSVG.require("reading SVG");

        Artwork artwork = Artwork.load(Bytes.of(data));
        Density density = Densities.perInch(settings, NATURAL_DENSITY);
        Size size = size(artwork, density, settings.find(Keys.SIZE));
        return List.of(Densities.withPerInch(Rendering.of(size, settings, ink -> artwork.draw(ink, size)), density));
    }

    private static Size size(Artwork artwork, Density density, @Nullable Geometry wanted) {
        double width = artwork.width() * density.x() / NATURAL_DENSITY;
        double height = artwork.height() * density.y() / NATURAL_DENSITY;
        if (wanted == null || !wanted.hasSize()) {
            return Rendering.size(width, height);
        }
        // The natural size need not be within the limits, as that of a map in metres is not.
        return wanted.fit(new Size((int) Math.max(1, Math.rint(width)), (int) Math.max(1, Math.rint(height))));
    }
}
