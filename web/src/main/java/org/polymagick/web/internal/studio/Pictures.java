package org.polymagick.web.internal.studio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.Magick;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Status;

/** The pictures that are open, in the order of their opening. For any number of threads. */
public final class Pictures {
    private final Map<Integer, Picture> byId = new LinkedHashMap<>();
    private int lastId;

    /** Reads a name in the file-name syntax. It must be the user's own, and never one that the page gave. */
    public Picture open(String name) {
        return add(Origin.typed(name), Magick.open(name));
    }

    /** Opens the frames that {@code images} holds now. */
    public Picture add(Origin origin, Magick images) {
        return add(origin, images, images.status());
    }

    /** The same with the warning that reading them gave. */
    public synchronized Picture add(Origin origin, Magick images, Status warning) {
        if (images.size() == 0) {
            throw Fault.OPTION.error("'" + origin.name() + "' holds no image");
        }
        return put(new Picture(++lastId, 0, origin, images, warning));
    }

    /** Gives a picture other frames. */
    public synchronized Picture replace(int id, Magick images) {
        Picture old = get(id);
        return put(new Picture(id, old.version() + 1, old.origin(), images, images.status()));
    }

    private Picture put(Picture picture) {
        byId.put(picture.id(), picture);
        return picture;
    }

    public synchronized void remove(int id) {
        byId.remove(id);
    }

    public synchronized Picture get(int id) {
        Picture picture = byId.get(id);
        if (picture == null) {
            throw Fault.OPTION.error("picture " + id + " is not open");
        }
        return picture;
    }

    public synchronized List<Picture> all() {
        return List.copyOf(byId.values());
    }
}
