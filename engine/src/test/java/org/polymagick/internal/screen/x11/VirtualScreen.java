package org.polymagick.internal.screen.x11;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** An Xvfb of 200x120 pixels, on which a test opens windows of one colour and works the pointer. */
public final class VirtualScreen implements AutoCloseable {
    private static final int CREATE_WINDOW = 1;
    private static final int MAP_WINDOW = 8;
    private static final int UNMAP_WINDOW = 10;
    private static final int CHANGE_PROPERTY = 18;
    private static final int ALLOC_COLOR = 84;
    private static final int QUERY_EXTENSION = 98;
    private static final int BACKGROUND_AND_BORDER = 0x2 | 0x8;
    private static final int STRING = 31;

    private final Process process;
    private final String name;
    private final Connection server;

    public VirtualScreen(int depth, String... options) throws IOException {
        List<String> words = new ArrayList<>(
                List.of("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-br", "-screen", "0", "200x120x" + depth));
        words.addAll(List.of(options));
        process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        name = ":"
                + new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))
                        .readLine();
        server = Connection.open(DisplayName.parse(name));
    }

    public String name() {
        return name;
    }

    public int root() {
        return server.setup().root();
    }

    /** Shows a window whose border is yellow, and gives its id. */
    public int window(int parent, int x, int y, int width, int height, int border, int rgb) throws IOException {
        int id = server.newId();
        server.tell(new Request(CREATE_WINDOW)
                .ints(id, parent)
                .shorts(x, y, width, height, border, 1)
                .ints(0, BACKGROUND_AND_BORDER, pixel(rgb), pixel(0xFFFF00)));
        finish(new Request(MAP_WINDOW).ints(id));
        return id;
    }

    private int pixel(int rgb) throws IOException {
        return server.ask(new Request(ALLOC_COLOR)
                        .ints(Window.root(server).colormap())
                        .shorts((rgb >> 16) * 257, (rgb >> 8 & 0xFF) * 257, (rgb & 0xFF) * 257, 0))
                .getInt(16);
    }

    public void hide(int window) throws IOException {
        finish(new Request(UNMAP_WINDOW).ints(window));
    }

    public void set(int window, String property, String text) throws IOException {
        int atom = server.ask(new Request(Request.INTERN_ATOM).name(property)).getInt(8);
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        Request change = new Request(CHANGE_PROPERTY)
                .ints(window, atom, STRING)
                .bytes(Byte.SIZE, 0, 0, 0)
                .ints(bytes.remaining());
        while (bytes.hasRemaining()) {
            change.bytes(bytes.get());
        }
        finish(change);
    }

    /** Presses a button at one place and lets it go at another, through the XTEST extension. */
    public void drag(int button, int fromX, int fromY, int toX, int toY) throws IOException {
        int extension = server.ask(new Request(QUERY_EXTENSION).name("XTEST")).get(9);
        int[][] events = {{6, 0, fromX, fromY}, {4, button, 0, 0}, {6, 0, toX, toY}, {5, button, 0, 0}};
        for (int[] event : events) {
            server.tell(new Request(extension, 2)
                    .bytes(event[0], event[1], 0, 0)
                    .ints(0, root(), 0, 0)
                    .shorts(event[2], event[3])
                    .ints(0, 0));
        }
        Window.root(server).colormap();
    }

    private void finish(Request request) throws IOException {
        server.tell(request);
        Window.root(server).colormap();
    }

    @Override
    public void close() throws IOException {
        server.close();
        process.destroy();
        process.onExit().join();
    }
}
