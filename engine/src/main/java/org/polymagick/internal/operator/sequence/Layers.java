package org.polymagick.internal.operator.sequence;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.LayerMethod;

/**
 * Works on the frames as the layers of one picture, or as an animation. {@code Optimize} makes a GIF smaller and leaves
 * what it shows as it is, or within the {@code fuzz} attribute.
 */
@Operator(option = "-layers method [geometry]", example = "method: 'Optimize'")
public record Layers(
        @Param(value = "what to do", orElse = "Optimize") LayerMethod method,

        @Param("how Composite, Merge, Flatten and Mosaic lay one frame on another") @Nullable
        Compose compose,

        @Param("the dither attribute to leave on the result, for writing it with few colours") @Nullable
        Boolean dither,

        @Param("for Composite, the frames to lay on top; by default those after a null: image") @Nullable
        List<Image> image,

        @Param("for Composite, their offset, such as +10+20") @Nullable
        Geometry geometry,

        @Param("for Composite, the side or corner that the offset counts from") @Nullable
        Gravity gravity)
        implements Producer {

    private static final Set<LayerMethod> COMPOSING =
            Set.of(LayerMethod.COMPOSITE, LayerMethod.MERGE, LayerMethod.FLATTEN, LayerMethod.MOSAIC);

    @Override
    public List<Image> produce(List<Image> frames) {
        if (compose != null && !COMPOSING.contains(method)) {
            throw new IllegalArgumentException(
                    "'compose' is for Composite, Merge, Flatten and Mosaic, not for " + method.keyword());
        } else if (method != LayerMethod.COMPOSITE && (image != null || geometry != null || gravity != null)) {
            throw new IllegalArgumentException(
                    "'image', 'geometry' and 'gravity' are for Composite, not for " + method.keyword());
        }
        return layered(frames).stream()
                .map(frame -> frame.overridden(Keys.DITHER, dither))
                .toList();
    }

    private List<Image> layered(List<Image> frames) {
        Merging merging = new Merging(frames, null, compose);
        Pairing pairing = new Pairing(compose, geometry, gravity);
        return switch (method) {
            case COALESCE -> Coalescence.of(frames);
            case COMPARE_ANY, COMPARE_CLEAR, COMPARE_OVERLAY -> new CompareLayers(method).produce(frames);
            case DISPOSE -> Disposals.canvases(frames);
            case OPTIMIZE -> new FrameOptimizer(true, false).optimize(frames);
            case OPTIMIZE_FRAME -> new FrameOptimizer(false, false).optimize(frames);
            case OPTIMIZE_PLUS -> new FrameOptimizer(false, true).optimize(frames);
            case OPTIMIZE_TRANSPARENCY -> Disposals.masked(frames);
            case REMOVE_DUPS -> Pruning.withoutRepeats(frames);
            case REMOVE_ZERO -> Pruning.withoutInstants(frames);
            case COMPOSITE -> image == null ? pairing.acrossSeparator(frames) : pairing.of(frames, image);
            case MERGE -> List.of(merging.merged());
            case FLATTEN -> List.of(merging.flattened());
            case MOSAIC -> List.of(merging.mosaic());
            case TRIM_BOUNDS -> Merging.trimmed(frames);
        };
    }
}
