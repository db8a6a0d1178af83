package org.polymagick.internal.kernel.vector;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.function.Consumer;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.text.Lettering;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.TextKeys;
import org.polymagick.internal.kernel.text.Typesetter;
import org.polymagick.internal.text.Literal;
import org.polymagick.value.Density;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.TextAlign;
import org.polymagick.value.TextDecoration;
import org.polymagick.value.TextDirection;
import org.polymagick.value.WordBreak;

/** The primitive {@code text}. The point is on the first baseline, or with a gravity is an offset from that side. */
record Inscription(double x, double y, String text) implements Consumer<Painter> {
    /** Adds the primitive and its settings to the language. */
    static void declare(Commands commands) {
        commands.command("text", in -> new Inscription(in.number(), in.number(), Literal.restore(in.text())));
        commands.attribute("font", in -> in.word("a font"), Keys.FONT);
        commands.attribute("font-family", in -> in.word("a family"), TextKeys.FAMILY);
        commands.attribute("font-size", Cursor::length, Keys.POINT_SIZE);
        commands.attribute("font-stretch", in -> in.keyword(FontStretch.values()), TextKeys.STRETCH);
        commands.attribute("font-style", in -> in.keyword(FontStyle.values()), TextKeys.STYLE);
        commands.attribute("font-weight", in -> in.value("a weight", FontWeight::parse), TextKeys.WEIGHT);
        commands.attribute("density", in -> in.value("a density", Density::parse), TextKeys.DENSITY);
        commands.attribute("kerning letter-spacing", Cursor::number, TextKeys.KERNING);
        commands.attribute("interline-spacing", Cursor::number, TextKeys.INTERLINE_SPACING);
        commands.attribute("interword-spacing", Cursor::number, TextKeys.INTERWORD_SPACING);
        commands.attribute("direction", in -> in.keyword(TextDirection.values()), TextKeys.DIRECTION);
        commands.attribute("decorate", in -> in.keyword(TextDecoration.values()), TextKeys.DECORATION);
        commands.attribute("word-break", in -> in.keyword(WordBreak.values()), TextKeys.WORD_BREAK);
        commands.attribute("text-undercolor", Commands::color, TextKeys.UNDERCOLOR);
        commands.setting("text-align text-anchor", in -> in.keyword(TextAlign.values()), (c, to) -> c.align = to);
        commands.setting("text-antialias", Cursor::truth, (c, smooth) -> c.textAntialias = smooth);
        commands.command("encoding", in -> {
            // The drawing is text already, so the only true claim is that it is Unicode.
            in.either("UTF-8", "Unicode");
            return painter -> {};
        });
    }

    @Override
    public void accept(Painter painter) {
        Context context = painter.context();
        AffineTransform back = Transforms.inverse(context.transform);
        if (text.isEmpty() || back == null) {
            return;
        }
        Lettering lettering = set(context, painter.size());
        AffineTransform toUser = Transforms.product(back, lettering.place());
        painter.backdrop(toUser.createTransformedShape(lettering.boxes()), context.settings.get(TextKeys.UNDERCOLOR));
        // Bare letters are sharpest as they were set; an outline runs through the centres of pixels.
        AffineTransform toPixels = context.isStroking() ? context.toPixels() : context.transform;
        for (Shape letters : lettering.letters()) {
            if (!letters.getPathIterator(null).isDone()) {
                painter.draw(toUser.createTransformedShape(letters), toPixels, false, context.textAntialias);
            }
        }
    }

    /** With {@code word-break}, lines are broken to the width that the canvas has left. */
    private Lettering set(Context context, Size size) {
        Attributes settings = context.settings;
        Typesetter typesetter = new Typesetter(settings);
        double room = size.width() / Transforms.scale(context.transform) - Math.abs(x);
        TextBlock block = settings.has(TextKeys.WORD_BREAK) && room > 0
                ? typesetter.set(typesetter.wrap(text, room))
                : typesetter.set(text);
        if (context.align == null && settings.has(Keys.GRAVITY)) {
            Region whole = new Region(size.width(), size.height(), 0, 0);
            return block.inside(whole, settings.get(Keys.GRAVITY), x, y, context.transform);
        }
        return block.onBaseline(
                context.align == null ? TextAlign.LEFT : context.align,
                Transforms.product(context.transform, AffineTransform.getTranslateInstance(x, y)));
    }
}
