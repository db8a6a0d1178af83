package org.polymagick.internal.codec.text;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.TextKeys;
import org.polymagick.internal.kernel.text.TextPen;
import org.polymagick.internal.kernel.text.Typesetter;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.text.SavedText;
import org.polymagick.value.Density;
import org.polymagick.value.Geometry;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** A text file, printed on pages of the size that was set, or else US Letter. */
@Format(names = "TEXT", traits = Trait.TEXT)
public final class TextPages implements Decoder {
    /** In points. */
    private static final Size LETTER = new Size(612, 792);

    /** In points, on a Letter page. A smaller page has a smaller one. */
    private static final double MARGIN = 43;

    @Override
    public List<Image> decode(ByteBuffer data, Attributes given) {
        Attributes settings = given.with(TextKeys.DENSITY, given.find(Keys.DENSITY));
        Image paper = paper(settings);
        int margin = (int) Math.round(MARGIN
                * Math.min(
                        settings.get(TextKeys.DENSITY).x() / 72,
                        2.0 * Math.min(paper.width(), paper.height()) / LETTER.width()));
        Region box = new Region(paper.width() - 2 * margin, paper.height() - 2 * margin, margin, margin);
        Typesetter typesetter = new Typesetter(settings);
        double spacing = settings.get(TextKeys.INTERLINE_SPACING);
        int linesOnAPage = (int) Math.max(
                1, (box.height() + spacing) / Math.max(1, typesetter.size().pitch() + spacing));
        List<Image> pages = new ArrayList<>();
        for (String sheet : text(data).stripTrailing().split("\n?\f\n?", -1)) {
            List<String> lines = typesetter.wrap(sheet, box.width());
            for (int first = 0; first < lines.size(); first += linesOnAPage) {
                Job.current().limits().checkFrames(pages.size() + 1L);
                List<String> part = lines.subList(first, (int) Math.min(lines.size(), (long) first + linesOnAPage));
                pages.add(printed(paper, typesetter.set(part), box, settings));
            }
        }
        return pages;
    }

    private static String text(ByteBuffer data) {

        try {
            return SavedText.decode(Bytes.of(data));
        } catch (IllegalArgumentException e) {
            throw Fault.CORRUPT.error(String.valueOf(e.getMessage()), e);
        }
    }

    private static Image paper(Attributes settings) {
        Geometry size = Objects.requireNonNullElse(settings.find(Keys.SIZE), Geometry.EMPTY);
        Density density = settings.get(TextKeys.DENSITY);
        long width = Math.round(size.width(LETTER.width() * density.x() / 72));
        long height = Math.round(size.height(LETTER.height() * density.y() / 72));
        Job.current().limits().checkSize(width, height);
        return Paint.canvas(new Size((int) width, (int) height), settings.get(Keys.BACKGROUND));
    }

    /** A page is painted when it is first read, so choosing one of a long file's pages costs only that one. */
    private static Image printed(Image paper, TextBlock block, Region box, Attributes settings) {
        return paper.withPixels(Pixels.defer(
                paper.shape(),
                () -> block.inside(box, settings.get(Keys.GRAVITY))
                        .on(paper, TextPen.of(settings))
                        .pixels()));
    }
}
