package org.polymagick.internal.kernel.morphology;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.convolve.Convolution;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.internal.syntax.KernelScale;
import org.polymagick.value.Channels;
import org.polymagick.value.Compose;
import org.polymagick.value.Level;
import org.polymagick.value.MorphologyMethod;

/**
 * A morphology method with its kernels. The members of a list each work on the result of the one before, unless their
 * results are to be merged, as those of HitAndMiss are.
 *
 * @param iterations how often each step is taken; negative for until nothing changes
 */
public record Morpher(MorphologyMethod method, Kernel kernel, int iterations, Channels channels) {
    /** How to scale a kernel before convolving: '!' normalises it, and '50%,100%' halves it and adds the picture. */
    @Attribute("convolve:scale")
    public static final Key<KernelScale> SCALE = Key.setting(null);

    /** The level that is added to the results of a convolution, such as 50%. */
    @Attribute({"convolve:bias", "bias"})
    public static final Key<Level> BIAS = Key.setting(new Level(0));

    /** How Morphology merges the results of a list of kernels. With None, each works on the result before it. */
    @Attribute("morphology:compose")
    public static final Key<Compose> COMPOSE = Key.setting(null);

    public Image apply(Image image) {
        if (iterations == 0) {
            return image;
        }
        return switch (method) {
            case CONVOLVE, CORRELATE -> throughList(image);
            case ERODE,
                    DILATE,
                    OPEN,
                    CLOSE,
                    SMOOTH,
                    ERODE_INTENSITY,
                    DILATE_INTENSITY,
                    OPEN_INTENSITY,
                    CLOSE_INTENSITY -> ChannelChoice.only(image, channels, this::throughList);
            // Thinning with a list must take a little from every side in turn, so it is the list that repeats.
            case HIT_AND_MISS, THINNING, THICKEN ->
                measuring(image, prepared -> Repetition.of(prepared, iterations, this::throughList));
            case EDGE_IN, EDGE_OUT, EDGE, TOP_HAT, BOTTOM_HAT, DISTANCE, ITERATIVE_DISTANCE ->
                measuring(image, this::throughList);
            case VORONOI -> {
                Image filled = throughList(image);
                yield channels.isDefault()
                        ? filled
                        : ChannelChoice.only(
                                Layouts.withoutAlpha(image),
                                channels,
                                prepared -> Layouts.fitted(filled, prepared.colorspace(), prepared.hasAlpha()));
            }
        };
    }

    /** A measure of shapes would make an opaque picture transparent, so it reaches alpha only if that is named. */
    private Image measuring(Image image, UnaryOperator<Image> operation) {
        return ChannelChoice.only(
                image, channels.isDefault() && image.hasAlpha() ? ChannelChoice.COLORS : channels, operation);
    }

    private Image throughList(Image image) {
        BinaryOperator<Image> merge = merging(image.find(COMPOSE));
        if (merge != null) {
            return kernel.members().stream()
                    .map(member -> step(image, member, image))
                    .reduce(merge)
                    .orElseThrow();
        }
        Image result = image;
        for (Kernel member : kernel.members()) {
            result = step(result, member, image);
        }
        return result;
    }

    private @Nullable BinaryOperator<Image> merging(@Nullable Compose compose) {
        if (compose == null) {
            return method == MorphologyMethod.HIT_AND_MISS ? Primitives::union : null;
        }
        return compose == Compose.DST ? null : (below, above) -> composed(below, above, compose);
    }

    /** The results are values and not layers, so alpha is merged as one more of them, and only if it is named. */
    private Image composed(Image below, Image above, Compose compose) {
        BinaryOperator<Image> opaque = (one, other) -> Layouts.withoutAlpha(
                Compositor.place(Layouts.withoutAlpha(one), Layouts.withoutAlpha(other), 0, 0, compose));
        Image colors = Layouts.inSpace(opaque.apply(below, above), below.colorspace());
        if (!below.hasAlpha()) {
            return colors;
        }
        int index = below.shape().colors();
        Image alpha = Planes.separated(below, index);
        if (channels.hasAlpha()) {
            alpha = opaque.apply(alpha, Planes.separated(above, index));
        }
        return Planes.withAlpha(colors, Planes.of(alpha, 0));
    }

    private Image step(Image image, Kernel one, Image original) {
        return switch (method) {
            case CONVOLVE -> convolved(image, one);
            case CORRELATE -> convolved(image, one.reflected());
            case ERODE, ERODE_INTENSITY -> eroded(image, one);
            case DILATE, DILATE_INTENSITY -> dilated(image, one);
            case OPEN, OPEN_INTENSITY -> opened(image, one);
            case CLOSE, CLOSE_INTENSITY -> closed(image, one);
            case SMOOTH -> closed(opened(image, one), one);
            case EDGE_IN -> Primitives.difference(eroded(image, one), original);
            case EDGE_OUT -> Primitives.difference(dilated(image, one), original);
            case EDGE -> Primitives.difference(dilated(image, one), eroded(image, one));
            case TOP_HAT -> Primitives.difference(opened(image, one), original);
            case BOTTOM_HAT -> Primitives.difference(closed(image, one), original);
            case HIT_AND_MISS -> Primitives.match(image, one, 0, 1);
            case THINNING -> Primitives.match(image, one, 1, -1);
            case THICKEN -> Primitives.match(image, one, 1, 1);
            case ITERATIVE_DISTANCE -> Repetition.of(image, iterations, each -> Primitives.nearer(each, one));
            // Two passes reach the end, so more iterations would find nothing to change.
            case DISTANCE -> Chamfer.distance(image, one);
            case VORONOI -> Chamfer.voronoi(image, one);
        };
    }

    private Image convolved(Image image, Kernel one) {
        KernelScale scale = image.find(SCALE);
        Kernel scaled = scale == null ? one : one.scaled(scale);
        double bias = image.get(BIAS).unit();
        return Repetition.of(image, iterations, each -> Convolution.apply(each, scaled, bias, channels));
    }

    private Image opened(Image image, Kernel one) {
        return dilated(eroded(image, one), one);
    }

    /** The dual of opening: the kernel as it is written must fit in the dark parts. */
    private Image closed(Image image, Kernel one) {
        return eroded(dilated(image, one.reflected()), one.reflected());
    }

    private Image eroded(Image image, Kernel one) {
        return extreme(image, one, Extreme.LEAST);
    }

    /** Reflected, so that a lone bright pixel turns into the kernel as it is written. */
    private Image dilated(Image image, Kernel one) {
        return extreme(image, one.reflected(), Extreme.GREATEST);
    }

    private Image extreme(Image image, Kernel one, Extreme extreme) {
        UnaryOperator<Image> step =
                switch (method) {
                    case ERODE_INTENSITY, DILATE_INTENSITY, OPEN_INTENSITY, CLOSE_INTENSITY ->
                        each -> IntensityStage.extreme(each, one, extreme);
                    default -> each -> Primitives.extreme(each, one, extreme);
                };
        return Repetition.of(image, iterations, step);
    }
}
