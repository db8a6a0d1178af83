package org.polymagick.internal.operator.sequence;

import java.util.List;
import java.util.function.Function;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.animation.Changes;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Dispose;
import org.polymagick.value.LayerMethod;
import org.polymagick.value.Region;

/**
 * Cuts what a viewer sees during each frame after the first down to the rectangle in which it has changed. Where nothing
 * has, one transparent pixel remains.
 */
@Operator(example = "method: 'CompareAny'")
public record CompareLayers(
        @Param(value = "which changes count: CompareAny, CompareClear or CompareOverlay", orElse = "CompareAny")
        LayerMethod method)
        implements Producer {

    @Override
    public List<Image> produce(List<Image> frames) {
        Function<Changes, Region> box =
                switch (method) {
                    case COMPARE_ANY -> Changes::any;
                    case COMPARE_CLEAR -> Changes::cleared;
                    case COMPARE_OVERLAY -> Changes::overlaid;
                    default ->
                        throw new IllegalArgumentException("the method is CompareAny, CompareClear or CompareOverlay;"
                                + " for " + method.keyword() + " call Layers");
                };
        List<Image> shown = Coalescence.of(frames);
        return ListedImage.map(shown, listed -> {
            Image frame = listed.image().with(Keys.DISPOSE, Dispose.NONE);
            if (listed.index() == 0) {
                return frame;
            }
            Region changed = box.apply(Changes.between(shown.get(listed.index() - 1), frame));
            return changed.isEmpty() ? Cropping.nothing(frame) : Cropping.cut(frame, changed);
        });
    }
}
