package org.polymagick.internal.codec.jpeg;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.value.Geometry;

/** The attributes of JPEG files. */
public final class JpegSettings {
    /** How finely a JPEG samples brightness against colour, as 2x2, 4:2:2 or 2x2,1x1,1x1; else the quality decides. */
    @Attribute({"sampling-factor", "jpeg:sampling-factor"})
    public static final Key<String> SAMPLING_FACTOR = Key.<String>setting(null)
            .only(
                    text -> Sampling.parse(text) != null,
                    "a sampling factor that JPEG allows, such as 1x1, 2x2, 4:2:0 or 2x1,1x1,1x1");

    /** Reads a JPEG at 1/2, 1/4 or 1/8 of its size, as far as that leaves at least this size. Resize needs no such hint. */
    @Attribute("jpeg:size")
    public static final Key<Geometry> SIZE =
            Key.<Geometry>setting(null).only(Geometry::hasSize, "a size such as 640x480");

    /** Whether a baseline JPEG gets Huffman codes of its own, as it does by default unless memory is short. */
    @Attribute("jpeg:optimize-coding")
    public static final Key<Boolean> OPTIMIZE_CODING = Key.setting(null);

    /** The sampling factors that the file had. */
    static final Key<String> SOURCE_SAMPLING = Key.fact(null);

    private JpegSettings() {}

    @Attribute("sampling-factor")
    public static @Nullable String samplingFactor(Image image) {
        String chosen = image.find(SAMPLING_FACTOR);
        return chosen != null ? chosen : image.find(SOURCE_SAMPLING);
    }
}
