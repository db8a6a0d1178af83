package org.polymagick.internal.operator.analysis;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.kernel.report.Description;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/** Writes all that is known of each frame, in the layout of ImageMagick's {@code identify -verbose}. */
@Operator(aliases = "Describe", example = "file: 'report.txt', moments: true")
public record Identify(
        @Param(
                value = "where to write: a file's name, a Path, a stream or a Writer; - is standard output",
                orElse = "-")
        TextSink file,

        @Param(value = "distance in pixels at which to measure texture, or 0 not to", orElse = "0", min = 0)
        int features,

        @Param(value = "whether to add moments and the perceptual hash", orElse = "false")
        boolean moments,

        @Param(value = "whether to give the number of colours even above 1024", orElse = "false")
        boolean unique)
        implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        Description description = new Description(features, moments, unique);
        file.write(IntStream.range(0, frames.size())
                .mapToObj(index -> description.of(new ListedImage(frames, index)))
                .collect(Collectors.joining()));
        return frames;
    }
}
