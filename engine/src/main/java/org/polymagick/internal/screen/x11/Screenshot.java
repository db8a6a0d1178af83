package org.polymagick.internal.screen.x11;

import java.io.IOException;
import java.util.regex.Pattern;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/**
 * A way to take a picture of a window.
 *
 * @param frame with what the window manager has put round it
 * @param border with its own border
 * @param overlaid with the windows that lie over it
 * @param bell whether the bell rings, once before and twice after
 */
public record Screenshot(boolean frame, boolean border, boolean overlaid, boolean bell) {
    /** The name of the window that is the whole screen. */
    public static final String ROOT = "root";

    private static final Pattern ID = Pattern.compile("0[xX]0*[0-1]?\\p{XDigit}{1,7}|[1-9]\\d{0,8}");

    /** Of the window with that title or identifier, or with the empty name of what the user chooses. */
    public Image take(String display, String name) {
        DisplayName place = DisplayName.parse(display);
        try (Connection server = Connection.open(place)) {
            if (!name.isEmpty()) {
                Window window = named(Window.root(server), name);
                return picture(frame ? window.frame() : window);
            }
            Pointer.Choice choice = new Pointer(server).choose();
            return choice.box() != null
                    ? picture(choice.window(), choice.box())
                    : picture(
                            frame || choice.window().isRoot()
                                    ? choice.window()
                                    : choice.window().client());
        } catch (IOException e) {
            Job.current().checkpoint();
            throw Fault.FILE.error("unable to capture the display '" + place + "': " + e.getMessage(), e);
        }
    }

    private static Window named(Window root, String name) throws IOException {
        if (name.equalsIgnoreCase(ROOT)) {
            return root;
        }
        int id = ID.matcher(name).matches() ? Integer.decode(name) : 0;
        Window.Test meant = window -> window.id() == id || window.isNamed(name);
        Window shown = root.find(window -> meant.passes(window) && window.isShown());
        if (shown != null) {
            return shown;
        }
        throw new IOException(
                root.find(meant) != null
                        ? "the window '" + name + "' is minimised or hidden"
                        : "no window has the title or id '" + name + "'; root is the whole screen");
    }

    /** The server gives only what lies within the screen and within each window between. */
    private Image picture(Window window) throws IOException {
        Box box = window.box(border);
        for (Window outer : window.ancestors()) {
            box = box.within(outer.box(false));
        }
        if (box.isEmpty()) {
            throw new IOException("the window lies outside the screen");
        }
        return picture(overlaid ? Window.root(window.server()) : window, box);
    }

    private Image picture(Window source, Box box) throws IOException {
        ring(source.server(), 1);
        try {
            Image image = Contents.of(source, box);
            ring(source.server(), 2);
            return image;
        } catch (Connection.Refusal e) {
            throw new IOException(
                    source.isRoot()
                            ? "the server does not give out the whole screen, as under Wayland; name a window"
                            : "the window closed or moved while it was captured",
                    e);
        }
    }

    private void ring(Connection server, int times) throws IOException {
        if (bell) {
            for (int i = 0; i < times; i++) {
                server.tell(new Request(Request.BELL));
            }
            // A server may drop what it has not yet read when a client leaves, so it is made to answer.
            Window.root(server).colormap();
        }
    }
}
