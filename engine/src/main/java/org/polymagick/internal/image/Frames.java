package org.polymagick.internal.image;

import java.util.List;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;

/** The limits on a list of frames as a whole. */
public final class Frames {
    private Frames() {}

    /** The list, if the running job's limits let it be. */
    public static List<Image> checked(List<Image> frames) {
        Limits limits = Job.current().limits();
        limits.checkFrames(frames.size());
        double area = 0;
        for (Image frame : frames) {
            area += (double) frame.width() * frame.height();
        }
        limits.check(Limit.LIST_AREA, area, "the list");
        return frames;
    }
}
