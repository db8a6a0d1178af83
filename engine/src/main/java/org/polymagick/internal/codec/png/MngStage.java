package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.MetadataBudget;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Turns an MNG's directions (MNG 1.0, sections 4.2 and 4.3) into the place, delay and disposal of each picture. */
final class MngStage {
    private static final int REPEAT = 3;
    private static final int AS_DEFAULT = 2;

    private final Region canvas;
    private final long ticksPerSecond;
    private final MetadataBudget metadata = new MetadataBudget();
    private final List<Image> frames = new ArrayList<>();
    private int iterations = 1;
    private @Nullable Color background;

    /** Odd modes wait after each picture, even ones after each subframe. From 3, the canvas is cleared as often. */
    private int mode = 1;

    private long usualDelay = 1;
    private long delay = 1;
    private Region usualClip;
    private Region clip;
    private boolean subframeStarted;

    /** Where DEFI puts the next pictures, what it lets show of them, and whether it hides them. */
    private int left;

    private int top;
    private Region window;
    private boolean hidden;

    /** Around all that has been drawn since the canvas was last cleared. */
    private Region painted = new Region(0, 0, 0, 0);

    MngStage(ByteBuffer header) {
        int width = header.getInt();
        int height = header.getInt();
        Job.current().limits().checkSize(Integer.toUnsignedLong(width), Integer.toUnsignedLong(height));
        ticksPerSecond = Integer.toUnsignedLong(header.getInt());
        canvas = new Region(width, height, 0, 0);
        usualClip = canvas;
        clip = canvas;
        window = canvas;
    }

    void terminate(ByteBuffer body) {
        if (body.get() == REPEAT) {
            body.get(new byte[5]); // What to do after the last time, and the delay before repeating
            int times = body.getInt();
            iterations = times < 0 || times == Integer.MAX_VALUE ? 0 : Math.max(1, times);
        }
    }

    void setBackground(ByteBuffer body) {
        background = Color.rgb(body.getChar() / 65535.0, body.getChar() / 65535.0, body.getChar() / 65535.0);
    }

    /** Each field of DEFI may be left out together with all after it. */
    void place(ByteBuffer body) {
        body.getChar(); // The object's id
        hidden = body.hasRemaining() && body.get() != 0;
        boolean placed = body.remaining() > 1;
        if (placed) {
            body.get(); // Whether the object can be changed later
        }
        left = placed ? body.getInt() : 0;
        top = placed ? body.getInt() : 0;
        window = placed && body.hasRemaining() ? bounds(body, new Region(0, 0, 0, 0)) : canvas;
    }

    void startSubframe(ByteBuffer body) {
        Region before = clip;
        subframeStarted = false;
        delay = usualDelay;
        clip = usualClip;
        int asked = body.hasRemaining() ? body.get() : 0;
        mode = asked >= 1 && asked <= 4 ? asked : mode;
        boolean inName = true;
        while (inName && body.hasRemaining()) {
            inName = body.get() != 0;
        }
        if (!body.hasRemaining()) {
            return;
        }
        int changesDelay = body.get();
        int changesTimeout = body.get();
        int changesClip = body.get();
        body.get(); // Whether it changes the list of signals to wait for
        if (changesDelay != 0) {
            delay = Integer.toUnsignedLong(body.getInt());
            usualDelay = changesDelay == AS_DEFAULT ? delay : usualDelay;
        }
        if (changesTimeout != 0) {
            body.getInt();
        }
        if (changesClip != 0) {
            clip = bounds(body, body.get() == 0 ? new Region(0, 0, 0, 0) : before);
            usualClip = changesClip == AS_DEFAULT ? clip : usualClip;
        }
    }

    /** Left, right, top and bottom, each added to that side of {@code base}. */
    private static Region bounds(ByteBuffer body, Region base) {
        int x = body.getInt();
        int width = body.getInt() - x;
        int y = body.getInt();
        int height = body.getInt() - y;
        return new Region(base.width() + width, base.height() + height, base.x() + x, base.y() + y);
    }

    void show(Image picture) {
        metadata.counting(picture);
        Region place = new Region(picture.width(), picture.height(), left, top);
        Region visible = canvas.isEmpty()
                ? place
                : place.intersect(window).intersect(clip).intersect(canvas);
        if (hidden || visible.isEmpty()) {
            return;
        }
        Job.current().limits().checkFrames(frames.size() + 1L);
        boolean startsFrame = mode % 2 == 1 || !subframeStarted;
        if (!frames.isEmpty()) {
            Image last = frames.get(frames.size() - 1);
            frames.set(frames.size() - 1, !startsFrame ? last.with(Keys.DELAY, 0) : mode > 2 ? cleared(last) : last);
        }
        Image shown =
                picture.withMovedPixels(Window.of(picture.pixels(), visible.at(visible.x() - left, visible.y() - top)));
        long ticks = ticksPerSecond == 0 ? 0 : Math.round(100.0 * delay / ticksPerSecond);
        frames.add(shown.with(Keys.PAGE, canvas.at(visible.x(), visible.y()))
                .with(Keys.DELAY, (int) Math.min(Integer.MAX_VALUE, ticks))
                .with(Keys.DISPOSE, Dispose.NONE));
        painted = painted.union(visible);
        subframeStarted = true;
    }

    /** Disposal clears only a frame's own rectangle, so the frame is padded to all that must go. */
    private Image cleared(Image frame) {
        Region area = canvas.isEmpty() ? painted : painted.intersect(clip);
        Region own = new Region(
                frame.width(), frame.height(), frame.page().x(), frame.page().y());
        if (!area.intersect(own).equals(own)) {
            return frame;
        }
        painted = area.equals(painted) ? new Region(0, 0, 0, 0) : painted;
        Image padded = area.equals(own)
                ? frame
                : Collage.of(
                        Collage.ground(frame, new Size(area.width(), area.height()), Color.NONE),
                        List.of(new Collage.Piece(frame, own.x() - area.x(), own.y() - area.y(), Compose.COPY)));
        return padded.with(Keys.PAGE, canvas.at(area.x(), area.y())).with(Keys.DISPOSE, Dispose.BACKGROUND);
    }

    boolean isEmpty() {
        return frames.isEmpty();
    }

    List<Image> frames() {
        if (background != null) {
            frames.set(0, frames.get(0).with(Keys.BACKGROUND, background).with(Keys.SOURCE_BACKGROUND, background));
        }
        return frames.stream()
                .map(frame -> frame.with(Keys.ITERATIONS, iterations))
                .toList();
    }
}
