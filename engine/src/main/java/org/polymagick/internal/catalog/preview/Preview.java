package org.polymagick.internal.catalog.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.PreviewType;

/** Shows the first frame at eight strengths of an effect, labelled, on a sheet that has the unchanged picture in its middle. */
@Operator(option = "-preview preview", example = "'Gamma'")
public record Preview(
        @Param("the effect; by default the preview attribute") @Nullable
        PreviewType preview) implements Producer {

    /** The effect that Preview shows when it is given none. */
    @Attribute("preview")
    public static final Key<PreviewType> TYPE = Key.setting(PreviewType.GAMMA);

    private static final int STEPS = 8;
    private static final Map<String, Object> SHEET =
            Map.of("geometry", "204x204+10+10>", "tile", "3x3", "frame", "12x12+3+3", "shadow", true);

    @Override
    public List<Image> produce(List<Image> frames) {
        Image first = frames.get(0);
        Image small = CommonLayout.inSrgb(Trial.call("Thumbnail", Map.of("geometry", "204x204>"), first));
        PreviewType type = first.get(TYPE, preview);
        List<Image> tiles = new ArrayList<>();
        for (int step = 1; step <= STEPS; step++) {
            tiles.add(Trials.of(type, step, small.size()).labelled(small));
        }
        tiles.add(STEPS / 2, small.withProperty("label", "original, " + first.size()));
        return ((Producer) Trial.operator("Montage", SHEET)).produce(tiles);
    }
}
