package org.polymagick.internal.codec.yuv;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;

/** Raw YCbCr video frames in which each two pixels are the four bytes U, Y, V and Y. */
@Format(
        names = {"UYVY", "PAL"},
        traits = {Trait.RAW, Trait.FRAMES})
public final class UyvyCodec extends YuvCodec {
    @Override
    VideoLayout layout(Attributes attributes) {
        return new PackedPairs(SampleRows.ofDepth(Byte.SIZE));
    }
}
