package org.polymagick.internal.codec;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;

/** Adds up the blocks and texts of one file's frames, and refuses more than the limit. What frames share counts once. */
public final class MetadataBudget {
    private final Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    private long bytes;

    /** Refuses that many bytes of a file's metadata. It is held on the heap, and copied as it is parsed. */
    public static void check(long bytes) {
        Job.current().limits().check(Limit.METADATA, (double) bytes, "the file's metadata");
        Job.current().limits().checkMemory(4 * bytes, "the file's metadata");
    }

    /** The frame, once its metadata is counted. */
    public Image counting(Image frame) {
        frame.get(Keys.PROFILES).values().forEach(block -> bytes += counted.add(block) ? block.length : 0);
        frame.get(Keys.PROPERTIES).values().forEach(text -> bytes += counted.add(text) ? text.length() : 0);
        check(bytes);
        return frame;
    }
}
