package org.polymagick.internal.codec.jpeg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A scan that is to be written: a band of some components, by their indexes in the frame. */
record ScanPlan(List<Integer> components, Band band) {
    private static final int LAST_COARSE = 5;

    /** The scans of a file. A progressive one sends a rough picture in its first tenth or so, and then sharpens it. */
    static List<ScanPlan> of(Frame frame) {
        List<Integer> all = IntStream.range(0, frame.count()).boxed().toList();
        if (!frame.progressive()) {
            return List.of(new ScanPlan(all, Band.WHOLE));
        }
        List<Integer> luma =
                all.stream().filter(c -> frame.component(c).table() == 0).toList();
        List<Integer> chroma = all.stream().filter(c -> !luma.contains(c)).toList();
        List<ScanPlan> scans = new ArrayList<>();
        scans.add(new ScanPlan(all, new Band(0, 0, false, 0)));
        addEach(scans, luma, new Band(1, LAST_COARSE, false, 2));
        addEach(scans, chroma, new Band(1, Block.LAST, false, 1));
        addEach(scans, luma, new Band(LAST_COARSE + 1, Block.LAST, false, 2));
        addEach(scans, luma, new Band(1, Block.LAST, true, 1));
        addEach(scans, chroma, new Band(1, Block.LAST, true, 0));
        addEach(scans, luma, new Band(1, Block.LAST, true, 0));
        return scans;
    }

    private static void addEach(List<ScanPlan> scans, List<Integer> components, Band band) {
        components.forEach(c -> scans.add(new ScanPlan(List.of(c), band)));
    }
}
