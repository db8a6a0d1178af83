package org.polymagick.internal.screen.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window of any client. Each method asks the server, which refuses once the window has gone. */
record Window(Connection server, int id) {
    /** A question about a window. */
    interface Test {
        boolean passes(Window window) throws IOException;
    }

    private static final int VIEWABLE = 2;
    private static final int INPUT_OUTPUT = 1;
    private static final int LONGEST_PROPERTY = 4096;

    static Window root(Connection server) {
        return new Window(server, server.setup().root());
    }

    boolean isRoot() {
        return id == server.setup().root();
    }

    /** Whether it is on the screen, though perhaps under others. */
    boolean isShown() throws IOException {
        ByteBuffer attributes = ask(Request.GET_WINDOW_ATTRIBUTES);
        return attributes.get(26) == VIEWABLE && attributes.getShort(12) == INPUT_OUTPUT;
    }

    int colormap() throws IOException {
        return ask(Request.GET_WINDOW_ATTRIBUTES).getInt(28);
    }

    /** Where it lies on the screen. */
    Box box(boolean withBorder) throws IOException {
        ByteBuffer geometry = ask(Request.GET_GEOMETRY);
        ByteBuffer origin = server.ask(new Request(Request.TRANSLATE_COORDINATES)
                .ints(id, server.setup().root())
                .shorts(0, 0));
        int border = withBorder ? geometry.getChar(20) : 0;
        return new Box(
                origin.getShort(12) - border,
                origin.getShort(14) - border,
                geometry.getChar(16) + 2 * border,
                geometry.getChar(18) + 2 * border);
    }

    /** The windows that it lies within, from its parent to the root. */
    List<Window> ancestors() throws IOException {
        List<Window> ancestors = new ArrayList<>();
        for (int parent = parent(); parent != 0; parent = new Window(server, parent).parent()) {
            ancestors.add(new Window(server, parent));
        }
        return ancestors;
    }

    /** What a window manager has put round it, or else the outermost window of its program. */
    Window frame() throws IOException {
        List<Window> ancestors = ancestors();
        return ancestors.size() < 2 ? this : ancestors.get(ancestors.size() - 2);
    }

    /** The program's window within a frame, which the window manager marks (ICCCM 4.1.3.1), or else this one. */
    Window client() throws IOException {
        Window client = find(window -> window.property("WM_STATE") != null && window.isShown());
        return client == null ? this : client;
    }

    boolean isNamed(String name) throws IOException {
        ByteBuffer modern = property("_NET_WM_NAME");
        ByteBuffer old = property("WM_NAME");
        return UTF_8.encode(name).equals(modern)
                || UTF_8.encode(name).equals(old)
                || (old != null && name.contentEquals(ISO_8859_1.decode(old)));
    }

    /** The first that passes among this window and those within it, the outer and the upper ones first. */
    @Nullable
    Window find(Test test) throws IOException {
        Deque<Window> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Window window = waiting.remove();
            try {
                if (test.passes(window)) {
                    return window;
                }
                ByteBuffer tree = window.ask(Request.QUERY_TREE);
                for (int child = tree.getChar(16) - 1; child >= 0; child--) {
                    waiting.add(new Window(server, tree.getInt(Connection.HEADER + 4 * child)));
                }
            } catch (Connection.Refusal gone) {
                // Menus and tips come and go during the search.
            }
        }
        return null;
    }

    private int parent() throws IOException {
        return ask(Request.QUERY_TREE).getInt(12);
    }

    private @Nullable ByteBuffer property(String name) throws IOException {
        int atom = server.atom(name);
        if (atom == 0) {
            return null;
        }
        ByteBuffer reply = server.ask(new Request(Request.GET_PROPERTY).ints(id, atom, 0, 0, LONGEST_PROPERTY / 4));
        return reply.getInt(8) == 0
                ? null
                : reply.slice(Connection.HEADER, reply.getInt(16) * reply.get(1) / Byte.SIZE);
    }

    private ByteBuffer ask(int opcode) throws IOException {
        return server.ask(new Request(opcode).ints(id));
    }
}
