package org.polymagick.internal.catalog.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Geometry;

/**
 * A contact sheet with the name, size and bytes of each picture: {@code vid:*.jpg} when reading, {@code vid:sheet.png}
 * when writing. A size that was set is that of the thumbnails.
 */
@Format(names = "VID")
public final class VisualDirectory implements Derivation, Depiction {
    @Override
    public List<Image> derive(List<Image> read, Attributes settings) {
        return depict(read.stream()
                .map(frame -> frame.withAttributes(frame.attributes().withAll(settings.settings())))
                .toList());
    }

    @Override
    public List<Image> depict(List<Image> frames) {
        Map<String, Object> named = new HashMap<>(Map.of("label", "%f\n%wx%h\n%b"));
        Geometry size = frames.get(0).find(Keys.SIZE);
        if (size != null && size.hasSize()) {
            double width = size.width(size.height(1));
            named.put("geometry", Math.round(width) + "x" + Math.round(size.height(width)) + "+4+3>");
        }
        OperatorSpec montage = Objects.requireNonNull(Catalog.operator("Montage"));
        return ((Producer) montage.bind(Arguments.of(named))).produce(frames);
    }
}
