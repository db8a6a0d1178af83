package org.polymagick.internal.screen.x11;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Pause;

/** Lets the user click a window or drag out a rectangle. */
final class Pointer {
    /** The outermost window under a click, or else the root and what was dragged out. */
    record Choice(Window window, @Nullable Box box) {}

    private static final int PRESS = 4;
    private static final int RELEASE = 5;
    private static final int MOTION = 6;
    private static final int PRESS_RELEASE_AND_DRAG = 0x4 | 0x8 | 0x2000;
    private static final int RIGHT_BUTTON = 3;
    private static final int ASYNCHRONOUS = 1;

    /** Its glyph in the font of cursors; the next is its mask. */
    private static final int CROSSHAIR = 34;

    private static final int FUNCTION_AND_SUBWINDOW_MODE = 0x1 | 0x8000;
    private static final int INVERT = 10;
    private static final int OVER_WINDOWS = 1;

    /** A hand that clicks moves by up to this many pixels. */
    private static final int TREMOR = 3;

    /** The menu or the key that started the program may hold the pointer for a moment. */
    private static final int GRAB_TRIES = 40;

    private static final double GRAB_PAUSE = 0.05;

    private final Connection server;
    private final Window root;
    private final int pen;

    Pointer(Connection server) throws IOException {
        this.server = server;
        this.root = Window.root(server);
        this.pen = server.newId();
        server.tell(
                new Request(Request.CREATE_GC).ints(pen, root.id(), FUNCTION_AND_SUBWINDOW_MODE, INVERT, OVER_WINDOWS));
    }

    Choice choose() throws IOException {
        grab();
        ByteBuffer press = server.event();
        while (press.get(0) != PRESS || press.get(1) > RIGHT_BUTTON) {
            press = server.event();
        }
        Box box = drag(press);
        server.tell(new Request(Request.UNGRAB_POINTER).ints(0));
        if (press.get(1) == RIGHT_BUTTON) {
            throw Fault.CANCELLED.error("the capture was cancelled with the right button");
        } else if (box.width() > TREMOR || box.height() > TREMOR) {
            return new Choice(root, box);
        }
        int clicked = press.getInt(16);
        return new Choice(clicked == 0 ? root : new Window(server, clicked), null);
    }

    private void grab() throws IOException {
        int font = server.newId();
        int cursor = server.newId();
        server.tell(new Request(Request.OPEN_FONT).ints(font).name("cursor"));
        server.tell(new Request(Request.CREATE_GLYPH_CURSOR)
                .ints(cursor, font, font)
                .shorts(CROSSHAIR, CROSSHAIR + 1, 0, 0, 0, 0xFFFF, 0xFFFF, 0xFFFF));
        Request grab = new Request(Request.GRAB_POINTER)
                .ints(root.id())
                .shorts(PRESS_RELEASE_AND_DRAG)
                .bytes(ASYNCHRONOUS, ASYNCHRONOUS)
                .ints(root.id(), cursor, 0);
        for (int tries = 1; server.ask(grab).get(1) != 0; tries++) {
            if (tries == GRAB_TRIES) {
                throw new IOException("another program holds the pointer; name a window, or root");
            }
            Pause.of(GRAB_PAUSE);
        }
    }

    /** Follows the pointer with an outline until the button is let go. */
    private Box drag(ByteBuffer press) throws IOException {
        Box box = between(press, press);
        ByteBuffer event;
        do {
            invertOutline(box);
            try {
                event = server.event();
            } finally {
                invertOutline(box);
            }
            box = event.get(0) == MOTION || event.get(0) == RELEASE ? between(press, event) : box;
        } while (event.get(0) != RELEASE || event.get(1) != press.get(1));
        return box;
    }

    private static Box between(ByteBuffer first, ByteBuffer last) {
        return Box.spanning(first.getShort(20), first.getShort(22), last.getShort(20), last.getShort(22));
    }

    private void invertOutline(Box box) throws IOException {
        server.tell(new Request(Request.POLY_RECTANGLE)
                .ints(root.id(), pen)
                .shorts(box.x(), box.y(), box.width() - 1, box.height() - 1));
    }
}
