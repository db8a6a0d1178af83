package org.polymagick.internal.operator.analysis;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Level;

/**
 * Numbers the objects in a picture, from 0 in reading order, and gives each pixel its object's number as a grey level out
 * of 65535. Neighbours are of one object if their colours match within the image's fuzz.
 */
@Operator(option = "-connected-components connectivity", aliases = "ConnectedComponent", example = "connectivity: 4")
public record ConnectedComponents(
        @Param(value = "4 for neighbours that share a side, 8 for those that share a corner too", orElse = "4")
        int connectivity)
        implements CanvasOperator {

    /** The pixels below which ConnectedComponents merges an object into the one that it borders most. */
    @Attribute("connected-components:area-threshold")
    public static final Key<Integer> LEAST_AREA = Key.<Integer>setting(0).only(area -> area >= 0, "0 or more");

    /** Whether ConnectedComponents paints each object in its mean colour instead of its number. */
    @Attribute("connected-components:mean-color")
    public static final Key<Boolean> MEAN_COLOR = Key.setting(false);

    /** Whether ConnectedComponents lists the objects on standard output. */
    @Attribute("connected-components:verbose")
    public static final Key<Boolean> VERBOSE = Key.setting(false);

    /** Checks the connectivity. */
    public ConnectedComponents {
        if (connectivity != 4 && connectivity != 8) {
            throw new IllegalArgumentException("the connectivity is 4 or 8, not " + connectivity);
        }
    }

    @Override
    public Image apply(Image image) {
        Labels labels = Labels.of(image, connectivity == 8);
        labels.absorbSmallerThan(image.get(LEAST_AREA));
        if (image.get(VERBOSE) || image.get(MEAN_COLOR)) {
            Blobs blobs = new Blobs(image, labels);
            if (image.get(VERBOSE)) {
                TextSink.STANDARD_OUTPUT.write(blobs.listing());
            }
            if (image.get(MEAN_COLOR)) {
                return image.withPixels(blobs.inMeanColors());
            }
        }
        return numbered(image, labels);
    }

    private static Image numbered(Image image, Labels labels) {
        boolean fits = labels.count() <= Level.QUANTUM + 1;
        if (!fits) {
            Fault.LIMIT.warn(
                    "there are " + labels.count() + " objects, so numbers run past 65535 and only a float format"
                            + " keeps them; set a fuzz or connected-components:area-threshold for fewer");
        }
        Shape shape = new Shape(image.width(), image.height(), 1, false, fits ? SampleType.SHORT : SampleType.FLOAT);
        Pixels numbers = Pixels.generate(shape, () -> (y, row) -> {
            for (int x = 0; x < shape.width(); x++) {
                row[0][x] = labels.at(x, y) / (float) Level.QUANTUM;
            }
        });
        return image.withPixels(numbers, Colorspace.GRAY)
                .withProfile(Profiles.ICC, null)
                .with(Keys.DEPTH, Byte.SIZE * shape.type().bytes());
    }
}
