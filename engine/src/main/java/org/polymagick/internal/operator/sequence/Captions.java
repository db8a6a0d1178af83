package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Collage.Piece;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.TextPen;
import org.polymagick.internal.kernel.text.Typesetter;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** The labels or the title of a montage. No font is loaded until there is a text. */
final class Captions {
    private final Image settings;
    private @Nullable Typesetter typesetter;

    Captions(Image settings) {
        this.settings = settings;
    }

    static int lines(String text) {
        return (int) text.lines().count();
    }

    /** The same at twice the size. */
    Captions doubled() {
        return new Captions(settings.with(Keys.POINT_SIZE, 2 * settings.get(Keys.POINT_SIZE)));
    }

    int lineHeight() {
        return (int) Math.ceil(typesetter().size().pitch());
    }

    /** The text on a clear ground, with the middle of its top edge at that pixel; nothing if it is empty. */
    List<Piece> centered(String text, int x, int y) {
        if (text.isEmpty()) {
            return List.of();
        }
        TextBlock block = typesetter().set(text.lines().toList());
        // Accents and slanted letters reach past the lines' boxes.
        int margin = lineHeight() / 2 + 1;
        Region box = new Region((int) Math.ceil(block.width()), (int) Math.ceil(block.height()), margin, margin);
        Image ground =
                Collage.ground(settings, new Size(box.width() + 2 * margin, box.height() + 2 * margin), Color.NONE);
        Image letters = block.inside(box, Gravity.NORTH).on(ground, TextPen.of(settings.attributes()));
        return List.of(new Piece(letters, x - ground.width() / 2, y - margin, Compose.OVER));
    }

    private Typesetter typesetter() {
        if (typesetter == null) {
            typesetter = new Typesetter(settings.attributes());
        }
        return typesetter;
    }
}
