package org.polymagick.internal.operator.housekeeping;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/** Sets the remark that is written into the file. */
@Operator(example = "'%f at %wx%h'")
public record Comment(
        @Param("the text, with % escapes; the empty text removes it")
        Template comment) implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        return ListedImage.map(frames, frame -> comment.asProperty(frame, "comment"));
    }
}
