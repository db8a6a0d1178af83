package org.polymagick.internal.kernel.animation;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Collage.Piece;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;

/** What a viewer's canvas holds at one moment of an animation. Its image always has alpha. */
public record Screen(Image image) {
    /** Which of a frame's pixels are left out where the screen shows them already. */
    public enum Omit {
        OPAQUE,
        TRANSLUCENT,
        ALL
    }

    public Screen {
        image = Layouts.withAlpha(image);
    }

    /** The transparent canvas of that frame. */
    public static Screen before(Image first) {
        return new Screen(Collage.ground(first, first.page().size(), Color.NONE));
    }

    /** With the frame drawn at its place. */
    public Screen showing(Image frame) {
        Region page = frame.page();
        return with(
                new Piece(frame, page.x(), page.y(), frame.get(Coalescence.REPLACES) ? Compose.COPY : Compose.OVER));
    }

    /** With that rectangle transparent. */
    public Screen cleared(Region area) {
        Image hole = Collage.ground(image, area.size(), Color.NONE);
        return with(new Piece(hole, area.x(), area.y(), Compose.COPY));
    }

    /** What remains of this, which shows the frame on top of {@code under}, once the frame has been disposed of. */
    public Screen disposing(Image frame, Screen under) {
        return switch (frame.get(Keys.DISPOSE)) {
            case UNDEFINED, NONE -> this;
            case BACKGROUND -> cleared(frame.place());
            case PREVIOUS -> under;
        };
    }

    /** The frame, which is in this colour space, made transparent where it matches the screen within its fuzz. */
    public Image masking(Image frame, Omit omit) {
        Image top = Layouts.withAlpha(frame);
        Region page = frame.page();
        Image below = Collage.of(
                Collage.ground(image, frame.size(), Color.NONE),
                List.of(new Piece(image, -page.x(), -page.y(), Compose.COPY)));
        Shape shape = top.shape();
        Fuzz fuzz = Fuzz.of(top, null);
        return top.withPixels(Zip.of(shape, List.of(below.pixels(), top.pixels()), () -> {
            float[] was = new float[shape.channels()];
            return (rows, row) -> {
                for (int x = 0; x < shape.width(); x++) {
                    for (int c = 0; c < was.length; c++) {
                        was[c] = rows[0][c][x];
                    }
                    boolean opaque = rows[1][shape.colors()][x] >= 1;
                    boolean omitted =
                            (omit == Omit.ALL || opaque == (omit == Omit.OPAQUE)) && fuzz.matches(rows[1], x, was);
                    for (int c = 0; c < was.length; c++) {
                        row[c][x] = omitted ? 0 : rows[1][c][x];
                    }
                }
            };
        }));
    }

    private Screen with(Piece piece) {
        return new Screen(Collage.of(image, List.of(piece)));
    }
}
