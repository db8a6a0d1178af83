package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Evaluation;

/** Gives the mean of frames of one size. */
@Operator(option = "-average")
public record Average() implements Producer {
    @Override
    public List<Image> produce(List<Image> frames) {
        return new EvaluateImages(Evaluation.MEAN).produce(frames);
    }
}
