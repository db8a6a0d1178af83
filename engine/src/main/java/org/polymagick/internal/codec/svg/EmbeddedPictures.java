package org.polymagick.internal.codec.svg;

import com.github.weisj.jsvg.parser.DomDocument;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.parser.resources.impl.ImageResource;
import com.github.weisj.jsvg.parser.resources.impl.SVGResource;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.gif.GifCodec;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.exchange.AwtImages;
import org.polymagick.value.MagickException;

/** Decodes a drawing's {@code data:} pictures when they are first drawn, within the job's limits. */
record EmbeddedPictures(Links links, int depth) implements ResourceLoader {

    @Override
    public ResourceSupplier<RenderableResource> loadImage(DomDocument document, URI name) {
        return platform -> {
            try {
                return Optional.of(decode(links.data(name)));
            } catch (IllegalArgumentException e) {
                Fault.CORRUPT.warn("a picture in the SVG is left out: its Base64 is damaged");
            } catch (MagickException e) {
                Fault fault = Fault.CORRUPT.is(e) ? Fault.CORRUPT : Fault.UNSUPPORTED;
                if (!fault.is(e)) {
                    throw e;
                }
                fault.warn("a picture in the SVG is left out: " + e.status().message());
            }
            return Optional.empty();
        };
    }

    private RenderableResource decode(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        if (new SvgDecoder().recognises(data)) {
            Job.current().limits().checkInclusion(depth + 1, "embedding drawings in each other");
            return new SVGResource(Artwork.load(bytes, depth + 1).document());
        }
        Decoder decoder =
                switch (new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1)) {
                    case "\211P" -> new PngCodec();
                    case "\377\330" -> new JpegCodec();
                    case "GI" -> new GifCodec();
                    default -> throw Fault.UNSUPPORTED.error("it is not PNG, JPEG, GIF or SVG");
                };
        return new ImageResource(
                AwtImages.toAwt(decoder.decode(data, Attributes.NONE).get(0).with(Keys.DEPTH, 8)));
    }
}
