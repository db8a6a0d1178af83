package org.polymagick.internal.catalog.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.report.JsonDescription;

/** All that is known of each frame, as JSON. */
@Format(
        names = "JSON",
        mime = "application/json",
        traits = {Trait.ALPHA, Trait.CMYK, Trait.ANY_SAMPLES, Trait.ICC, Trait.ORIENTATION, Trait.FRAMES})
public final class JsonFormat implements Encoder {
    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        out.write(JsonDescription.of(frames, JsonFormat::sourceFormat).getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, String> sourceFormat(Image image) {
        FormatSpec format = Catalog.format(image.get(Keys.FORMAT));
        return format == null ? Map.of() : Map.of("formatDescription", format.help(), "mimeType", format.mediaType());
    }
}
