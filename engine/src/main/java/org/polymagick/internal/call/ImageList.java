package org.polymagick.internal.call;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.job.Scratch;
import org.polymagick.internal.job.Supervisor;

/**
 * The mutable state behind a {@code Magick}: frames and settings. A method computes its whole result first and changes
 * this last, which is how an error leaves the object as it was.
 */
public final class ImageList implements FrameHolder {
    /** A place for a frame, which a list and its views share. */
    private static final class Slot {
        Image image;

        Slot(Image image) {
            this.image = image;
        }
    }

    private final List<Slot> slots = new ArrayList<>();
    private final @Nullable ImageList parent;
    private Settings settings = Settings.NONE;
    private boolean strict;
    private boolean spilled;

    public ImageList() {
        this.parent = null;
        this.strict = Supervisor.current() != null;
    }

    private ImageList(ImageList like, @Nullable ImageList parent) {
        this.parent = parent;
        this.settings = like.settings;
        this.strict = like.strict;
        this.spilled = like.spilled;
    }

    /** A new list of those frames, with this one's settings. */
    ImageList sibling(List<Image> frames) {
        ImageList sibling = new ImageList(this, null);
        sibling.splice(0, 0, frames);
        return sibling;
    }

    /** A live view of one frame; a negative index counts from the end. */
    public ImageList view(int index) {
        ImageList view = new ImageList(this, this);
        view.slots.add(slots.get(position(index)));
        return view;
    }

    int position(int index) {
        if (index < -size() || index >= size()) {
            throw new IllegalArgumentException("there is no frame " + index + " among " + size());
        }
        return index < 0 ? size() + index : index;
    }

    public int size() {
        return slots.size();
    }

    @Override
    public List<Image> frames() {
        List<Image> frames = new ArrayList<>(slots.size());
        for (Slot slot : slots) {
            frames.add(slot.image);
        }
        return Collections.unmodifiableList(frames);
    }

    /** The frames, of which there must be one. */
    List<Image> someFrames() {
        if (slots.isEmpty()) {
            throw new IllegalArgumentException("the object holds no image; Read one first");
        }
        return frames();
    }

    /** The first frame in the list that it belongs to, which for a view is the whole. */
    ListedImage first() {
        int index = parent == null ? -1 : parent.slots.indexOf(slots.get(0));
        return parent == null || index < 0 ? new ListedImage(frames(), 0) : new ListedImage(parent.frames(), index);
    }

    /** Puts an operator's result in place of the frames, also in the list that this is a view of. */
    void replace(List<Image> frames) {
        List<Slot> old = List.copyOf(slots);
        int shared = Math.min(old.size(), frames.size());
        for (int i = 0; i < shared; i++) {
            slots.get(i).image = frames.get(i);
        }
        splice(shared, old.size() - shared, frames.subList(shared, frames.size()));
        for (ImageList outer = parent; outer != null && old.size() != size() && !old.isEmpty(); outer = outer.parent) {
            int at = Collections.indexOfSubList(outer.slots, old);
            if (at >= 0) {
                outer.slots.subList(at, at + old.size()).clear();
                outer.slots.addAll(at, slots);
            }
        }
    }

    /** Puts frames in place of {@code count} others, and returns those. */
    List<Image> splice(int start, int count, List<Image> inserted) {
        List<Slot> range = slots.subList(start, start + count);
        List<Image> removed = new ArrayList<>();
        for (Slot slot : range) {
            removed.add(slot.image);
        }
        range.clear();
        for (Image frame : inserted) {
            range.add(new Slot(frame));
        }
        return removed;
    }

    /** Notes that its frames may have temporary files. */
    void noteSpill() {
        spilled = true;
        if (parent != null) {
            parent.noteSpill();
        }
    }

    /** Removes every frame, and frees at once the temporary files that no other object shares. */
    public void close() {
        slots.clear();
        if (spilled) {
            spilled = false;
            Scratch.reclaim();
        }
    }

    void reverse() {
        Collections.reverse(slots);
    }

    Settings settings() {
        return settings;
    }

    void remember(List<Assignment> assignments) {
        settings = settings.with(assignments);
    }

    /** Whether PascalCase methods throw too. */
    public boolean isStrict() {
        return strict;
    }

    void setStrict(boolean throwing) {
        strict = throwing;
    }
}
