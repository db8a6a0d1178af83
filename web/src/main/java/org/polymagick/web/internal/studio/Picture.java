package org.polymagick.web.internal.studio;

import java.util.List;
import java.util.Map;
import org.polymagick.Magick;
import org.polymagick.value.Status;

/** An open picture of one or more frames. Immutable, and equal only to itself. */
public final class Picture {
    /** What makes the random operators give the same in the preview and in every script. */
    static final int SEED = 1;

    /** Steps come from the page, so they may reach no file, command or URL. */
    private static final Map<String, String> CONFINED =
            Map.of("read-folders", "none", "write-folders", "none", "allow", "none");

    private final int id;
    private final int version;
    private final Origin origin;
    private final String warning;
    private final List<String> preparation;
    private final Magick frames;

    Picture(int id, int version, Origin origin, Magick images, Status warning) {
        this.id = id;
        this.version = version;
        this.origin = origin;
        this.warning = warning.toString();
        // A new object, so that none of the caller's own settings come along.
        Magick own = new Magick().push(images).set(CONFINED).set("seed", SEED).monitor(null);
        preparation = Appearance.operators(own);
        frames = Appearance.of(own);
    }

    public int id() {
        return id;
    }

    /** How often other frames have taken the place of those that were opened. */
    public int version() {
        return version;
    }

    public Origin origin() {
        return origin;
    }

    /** The status of reading it, as text. */
    String warning() {
        return warning;
    }

    /** The operators that made {@link #frames} of what was read. */
    List<String> preparation() {
        return preparation;
    }

    /** The frames as a person sees them, for the caller to change. */
    public synchronized Magick frames() {
        return frames.clone();
    }
}
