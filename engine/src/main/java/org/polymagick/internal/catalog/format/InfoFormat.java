package org.polymagick.internal.catalog.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.report.Description;
import org.polymagick.internal.kernel.report.SummaryLine;

/** A line about each frame, or with verbose all that is known of it, or the text of info:format. */
@Format(
        names = "INFO",
        mime = "text/plain",
        traits = {Trait.ALPHA, Trait.CMYK, Trait.ANY_SAMPLES, Trait.ICC, Trait.ORIENTATION, Trait.FRAMES})
public final class InfoFormat implements Encoder {
    /** What info: writes for each frame, with % escapes. */
    @Attribute("info:format")
    public static final Key<String> TEXT = Key.setting(null);

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        // A blob's format is chosen with the attribute that %m reports, and the report is about the picture.
        List<Image> described = frames.stream()
                .map(frame -> FormatAttributes.magick(frame).equals("INFO")
                        ? frame.with(FormatAttributes.CHOSEN, null)
                        : frame)
                .toList();
        for (int i = 0; i < described.size(); i++) {
            out.write(textFor(new ListedImage(described, i)).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String textFor(ListedImage frame) {
        String text = frame.image().find(TEXT);
        if (text != null) {
            return Escapes.template(text).textFor(frame);
        }
        return frame.image().get(Preferences.VERBOSE)
                ? new Description(0, false, false).of(frame)
                : SummaryLine.of(frame) + "\n";
    }
}
