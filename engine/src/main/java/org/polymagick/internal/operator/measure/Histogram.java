package org.polymagick.internal.operator.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.value.Level;

/**
 * Lists the red, green, blue, any black, and alpha of each distinct colour, from 0 to 65535, and then its number of
 * pixels, for each frame.
 */
@Operator
public record Histogram() implements Measure<List<Integer>> {
    private static final int BYTES_PER_NUMBER = 32;

    @Override
    public List<Integer> measure(List<Image> frames) {
        ArrayList<Integer> numbers = new ArrayList<>();
        for (Image image : frames) {
            ColorCensus census = ColorCensus.of(image.pixels());
            List<Integer> channels = Listing.byChannel(
                            image,
                            IntStream.range(0, image.shape().channels()).boxed().toList())
                    .toList();
            long size = numbers.size() + (channels.size() + 2L) * census.size();
            Job.current().limits().checkMemory(BYTES_PER_NUMBER * size, "a histogram of " + census.size() + " colours");
            numbers.ensureCapacity((int) size);
            for (int color : census.inTreeOrder()) {
                for (int channel : channels) {
                    numbers.add(census.level(color, channel));
                }
                if (!image.hasAlpha()) {
                    numbers.add(Level.QUANTUM);
                }
                numbers.add((int) census.pixels(color));
            }
        }
        return numbers;
    }
}
