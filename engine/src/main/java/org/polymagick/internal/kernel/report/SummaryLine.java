package org.polymagick.internal.kernel.report;

import java.util.List;
import java.util.StringJoiner;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.ImageType;

/** The one line that ImageMagick's {@code identify} prints for a frame. It decodes no pixels. */
public final class SummaryLine {
    /** Scripts count the fields, so those for the time stay. They are zero, since the same job gives the same bytes. */
    private static final String NO_TIME = "0.000u 0:00.000";

    /** Sizes up to six digits are given in bytes. */
    private static final long MOST_PLAIN_BYTES = 999_999;

    private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB");

    private SummaryLine() {}

    /** As in {@code a.gif[2] GIF 24x18 72x54+30+20 8-bit sRGB 16c 3112B 0.000u 0:00.000}, without a line feed. */
    public static String of(ListedImage frame) {
        Image image = frame.image();
        int scene = image.get(Keys.SCENE);
        boolean numbered = scene > 0 || frame.frames().size() > 1;
        StringJoiner fields = new StringJoiner(" ")
                .add(Outline.printable(image.get(Keys.FILENAME)) + (numbered ? "[" + scene + "]" : ""))
                .add(image.get(Keys.FORMAT))
                .add(image.width() + "x" + image.height())
                .add(image.page().toString())
                .add(image.get(Keys.DEPTH) + "-bit");
        if (image.colorspace() == Colorspace.GRAY) {
            fields.add((image.get(Keys.DEPTH) == 1 ? ImageType.BILEVEL : ImageType.GRAYSCALE).keyword());
        }
        fields.add(image.colorspace().keyword());
        List<Color> colormap = image.find(Keys.COLORMAP);
        Integer colors = colormap == null ? image.find(Keys.SOURCE_GRAYS) : Integer.valueOf(colormap.size());
        if (colors != null) {
            fields.add(colors + "c");
        }
        if (image.get(Keys.FILE_SIZE) > 0 && endsItsFile(frame)) {
            fields.add(fileSize(image.get(Keys.FILE_SIZE)));
        }
        return fields.add(NO_TIME).toString();
    }

    private static boolean endsItsFile(ListedImage frame) {
        if (frame.index() == frame.frames().size() - 1) {
            return true;
        }
        Image next = frame.frames().get(frame.index() + 1);
        return !next.get(Keys.FILENAME).equals(frame.image().get(Keys.FILENAME))
                || next.get(Keys.SCENE) <= frame.image().get(Keys.SCENE);
    }

    static String fileSize(long bytes) {
        double size = (double) bytes;
        int unit = 0;
        while (bytes > MOST_PLAIN_BYTES && size >= 1024 && unit < UNITS.size() - 1) {
            size /= 1024;
            unit++;
        }
        return Decimals.brief(size) + UNITS.get(unit);
    }
}
