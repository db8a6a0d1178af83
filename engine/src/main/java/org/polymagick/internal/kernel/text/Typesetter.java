package org.polymagick.internal.kernel.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.internal.kernel.font.FontLibrary;
import org.polymagick.internal.kernel.font.FontRequest;
import org.polymagick.value.Density;
import org.polymagick.value.WordBreak;

/** Sets text as the settings in {@link Keys} and {@link TextKeys} say. It is for one thread. */
public final class Typesetter {
    private static final double POINTS_IN_AN_INCH = 72;
    private static final Pattern LINE_END = Pattern.compile("\\R");

    private final Attributes settings;
    private final Runs runs;
    private final TypeSize size;

    /** Finds the font, and warns if it is missing. */
    public Typesetter(Attributes settings) {
        this(settings, FontLibrary.SYSTEM);
    }

    public Typesetter(Attributes settings, FontLibrary library) {
        Face face = library.choose(new FontRequest(
                settings.find(Keys.FONT),
                settings.find(TextKeys.FAMILY),
                settings.find(TextKeys.STYLE),
                settings.find(TextKeys.WEIGHT),
                settings.find(TextKeys.STRETCH)));
        this.settings = settings;
        this.runs = new Runs(library, face, settings.find(TextKeys.DIRECTION));
        this.size = sized(face, settings.get(Keys.POINT_SIZE));
    }

    private Typesetter(Typesetter other, double points) {
        this.settings = other.settings;
        this.runs = other.runs;
        this.size = sized(other.size.face(), points);
    }

    private TypeSize sized(Face face, double points) {
        Density density = settings.get(TextKeys.DENSITY);
        return new TypeSize(face, points * density.x() / POINTS_IN_AN_INCH, points * density.y() / POINTS_IN_AN_INCH);
    }

    /** The same at another point size. */
    public Typesetter at(double points) {
        return new Typesetter(this, points);
    }

    public TypeSize size() {
        return size;
    }

    /** The text in the lines that it has. */
    public TextBlock set(String text) {
        return set(List.of(LINE_END.split(text, -1)));
    }

    /** The lines, which hold no line ends. */
    public TextBlock set(List<String> lines) {
        return new TextBlock(
                lines.stream().map(this::line).toList(),
                size,
                settings.get(TextKeys.INTERLINE_SPACING),
                settings.get(TextKeys.DECORATION));
    }

    /** The text's lines once they are broken to that width, by the "word-break" setting. */
    public List<String> wrap(String text, double width) {
        return wrap(text, width, settings.get(TextKeys.WORD_BREAK));
    }

    public List<String> wrap(String text, double width, WordBreak rule) {
        Wrapping wrapping = new Wrapping(part -> line(part).width() <= width, rule);
        List<String> lines = new ArrayList<>();
        for (String paragraph : LINE_END.split(text, -1)) {
            Job.current().checkpoint();
            lines.addAll(wrapping.lines(paragraph));
        }
        return lines;
    }

    private Line line(String text) {
        // A font's own accented letter is better than a letter and an accent, and needs no shaping.
        String composed =
                text.codePoints().anyMatch(Scripts::isMark) ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
        LineBuilder line =
                new LineBuilder(size, settings.get(TextKeys.KERNING), settings.get(TextKeys.INTERWORD_SPACING));
        runs.of(composed).forEach(line::add);
        return line.build();
    }
}
