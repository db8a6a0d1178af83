package org.polymagick.internal.argv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.IndirectText;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.text.Decimals;

/** {@code -draw} and {@code -annotate}, and the {@code -fill} that they use. */
final class Painting {
    private static final Pattern QUOTED_TEXT =
            Pattern.compile("(?is)(\\btext\\s[-+\\d.,\\se]*+)(['\"])((?:(?!\\2)[^\\\\]|\\\\.){0,4000}+)\\2");

    /** No colour holds a colon or ends in an extension. */
    private static final Pattern PICTURE = Pattern.compile("(?s).*(:.*|\\.[A-Za-z]\\w*)");

    private Painting() {}

    /** A picture in place of a colour, such as {@code pattern:checkerboard}, is the same as {@code -tile}. */
    static void fill(Session session, String paint) {
        if (PICTURE.matcher(paint).matches()) {
            session.note("tile", paint);
        } else {
            session.note("tile", null);
            session.note("fill", paint);
            session.set("fill", paint);
        }
    }

    /** The settings that {@code -draw} and {@code -annotate} share. */
    private static Map<String, @Nullable Object> painting(Session session, String tileParameter) {
        Map<String, @Nullable Object> values = new HashMap<>();
        String tile = session.given("tile");
        if (tile != null) {
            List<Image> read = session.read(tile);
            values.put(tileParameter, (FrameHolder) () -> read);
        }
        values.put("affine", session.given("affine"));
        return values;
    }

    static void annotate(Session session, String place, String text) {
        Matcher parts = Pattern.compile("(?:(-?[\\d.]+)(?:[x,](-?[\\d.]+))?)?((?:[-+]+[\\d.]+){1,2})?%?")
                .matcher(place);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + place + "' is not a place such as +10+20, 45 or 0x20+5+5");
        }
        Map<String, @Nullable Object> values = painting(session, "fill-pattern");
        if (parts.group(2) == null) {
            values.put("rotate", parts.group(1));
        } else {
            double across = Math.toRadians(Decimals.parse(parts.group(1)));
            double down = Math.toRadians(Decimals.parse(parts.group(2)));
            values.put("affine", List.of(Math.cos(across), Math.sin(across), -Math.sin(down), Math.cos(down), 0, 0));
        }
        values.put("geometry", parts.group(3));
        values.put("align", session.given("align"));
        values.put("encoding", session.given("encoding"));
        values.put("text", text);
        session.operate("Annotate", values);
    }

    static void draw(Session session, String argument) {
        String commands = IndirectText.resolve(argument);
        Map<String, @Nullable Object> values = painting(session, "tile");
        if (!commands.contains("%")) {
            values.put("vector-graphics", commands);
            session.operate("Draw", values);
            return;
        }
        session.forEachFrame(frame -> {
            values.put("vector-graphics", QUOTED_TEXT.matcher(commands).replaceAll(text -> filled(text, frame)));
            session.operate("Draw", values);
        });
    }

    /** The quoted text with each escape filled in. What an escape gives cannot end the quote. */
    private static String filled(MatchResult text, ListedImage frame) {
        String body = Pattern.compile("%(?:\\[[^]]*]|.)")
                .matcher(text.group(3))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        Escapes.template(escape.group()).textFor(frame).replaceAll("[\\\\'\"]", "\\\\$0")));
        return Matcher.quoteReplacement(text.group(1) + text.group(2) + body + text.group(2));
    }
}
