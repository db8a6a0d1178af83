package org.polymagick.internal.kernel.text;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;
import org.polymagick.value.TextDecoration;
import org.polymagick.value.TextDirection;
import org.polymagick.value.WordBreak;

/** The settings of text, beside the font, size and colours in {@link Keys}. */
public final class TextKeys {
    /** The family of the font of text, or several with commas between them. */
    @Attribute("family")
    public static final Key<String> FAMILY = Key.setting(null);

    /** Whether text is upright or italic. */
    @Attribute("style")
    public static final Key<FontStyle> STYLE = Key.setting(null);

    /** How heavy text is: 400 or Normal, 700 or Bold. */
    @Attribute("weight")
    public static final Key<FontWeight> WEIGHT = Key.setting(null);

    /** How narrow or wide the font of text is. */
    @Attribute("stretch")
    public static final Key<FontStretch> STRETCH = Key.setting(null);

    /** The direction of lines of text; by default that of each line's first letter. */
    @Attribute("direction")
    public static final Key<TextDirection> DIRECTION = Key.setting(null);

    /** The colour of a box behind each line of text. */
    @Attribute({"undercolor", "box"})
    public static final Key<Color> UNDERCOLOR = Key.setting(Color.NONE);

    /** Pixels that are added between letters. */
    @Attribute("kerning")
    public static final Key<Double> KERNING = Key.setting(0.0);

    /** Pixels that are added between lines of text. */
    @Attribute("interline-spacing")
    public static final Key<Double> INTERLINE_SPACING = Key.setting(0.0);

    /** The width of a space in pixels; 0 is the font's own. */
    @Attribute("interword-spacing")
    public static final Key<Double> INTERWORD_SPACING = Key.setting(0.0);

    /** A line under, over or through text. */
    @Attribute("decorate")
    public static final Key<TextDecoration> DECORATION = Key.setting(TextDecoration.NONE);

    /** Whether wrapping may split a word that is longer than a line. */
    @Attribute("word-break")
    public static final Key<WordBreak> WORD_BREAK = Key.setting(WordBreak.BREAK_WORD);

    /**
     * The pixels in an inch of 72 points. It is the density that the user has set, never the one that a file brought: the
     * same script writes text of the same size on every photograph.
     */
    public static final Key<Density> DENSITY = Key.setting(new Density(72, 72));

    private TextKeys() {}
}
