package org.polymagick.internal.kernel.morphology;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.morphology.SweepStage.Part;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.internal.syntax.Kernel;

/** The single steps that the methods are made of. Each takes one kernel, and treats every channel alike. */
final class Primitives {
    /** The values from which a cell belongs to a shape, above which it is a hit and below which it is a miss. */
    private static final double MEMBER = 0.5;

    private static final double HIT = 0.7;
    private static final double MISS = 0.3;

    private Primitives() {}

    /** The image with the margins that a kernel reaches, when it is laid on as it is written. */
    static Pixels padded(Image image, Kernel kernel) {
        int left = kernel.originX();
        int top = kernel.originY();
        return Surround.of(image).padded(left, top, kernel.width() - 1 - left, kernel.height() - 1 - top);
    }

    /** The cells that make up the kernel's shape. */
    static Element shapeOf(Kernel kernel) {
        Element element = Element.of(kernel, value -> value >= MEMBER);
        if (element.runs().isEmpty()) {
            throw new IllegalArgumentException(
                    "the kernel has no shape: this method takes only the cells of " + MEMBER + " or more");
        }
        return element;
    }

    /** The extreme of each channel under the kernel. */
    static Image extreme(Image image, Kernel kernel, Extreme extreme) {
        Pixels pixels = padded(image, kernel);
        for (Element factor : shapeOf(kernel).factors()) {
            pixels = SweepStage.of(pixels, pixels.shape().type(), factor, extreme);
        }
        return image.withPixels(pixels);
    }

    /** The image times {@code own}, plus its match with the kernel's hits and misses times {@code gain}. */
    static Image match(Image image, Kernel kernel, float own, float gain) {
        List<Part> parts = List.of(
                new Part(Element.origin(kernel), Extreme.LEAST),
                new Part(Element.of(kernel, value -> value > HIT), Extreme.LEAST),
                new Part(Element.of(kernel, value -> value < MISS), Extreme.GREATEST));
        Pixels padded = padded(image, kernel);
        return image.withPixels(SweepStage.of(padded, padded.shape().type(), parts, (results, samples, count) -> {
            float[] center = results[0];
            float[] hits = results[1];
            float[] misses = results[2];
            for (int x = 0; x < count; x++) {
                samples[x] = own * center[x] + gain * Math.max(0, hits[x] - misses[x]);
            }
        }));
    }

    /** The least of each pixel and of its neighbours plus their distances. */
    static Image nearer(Image image, Kernel kernel) {
        Kernel turned = kernel.reflected();
        SampleType type = image.shape().computed().type();
        return image.withPixels(SweepStage.of(padded(image, turned), type, Element.lifted(turned), Extreme.LEAST));
    }

    static Image difference(Image one, Image other) {
        return paired(one, other, (samples, others, count) -> {
            for (int x = 0; x < count; x++) {
                samples[x] = Math.abs(samples[x] - others[x]);
            }
        });
    }

    static Image union(Image one, Image other) {
        return paired(one, other, Extreme.GREATEST::keep);
    }

    /** Changes samples by those of another image. */
    private interface Pairing {
        void apply(float[] samples, float[] others, int count);
    }

    private static Image paired(Image one, Image other, Pairing pairing) {
        Shape shape = one.shape().holding(other.shape().type());
        return one.withPixels(Zip.onto(shape, one.pixels(), other.pixels(), (row, others) -> {
            for (int c = 0; c < others.length; c++) {
                pairing.apply(row[c], others[c], shape.width());
            }
        }));
    }
}
