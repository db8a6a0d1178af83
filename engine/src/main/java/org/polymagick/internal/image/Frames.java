package org.polymagick.internal.image;

import java.util.List;
import org.polymagick.internal.job.Job;

/** The limits on a list of frames as a whole. */
public final class Frames {
    private Frames() {}

    /** The list, if the running job's limits let it be. */
    public static List<Image> checked(List<Image> frames) {
        checkCopies(frames, 1);
        return frames;
    }

    /** Refuses a list that holds those frames that many times, before it is built. */
    public static void checkCopies(List<Image> frames, long copies) {
        double area = 0;
        for (Image frame : frames) {
            area += (double) frame.width() * frame.height();
        }
        Job.current().limits().checkList(frames.size() * copies, area * (double) copies);
    }
}
