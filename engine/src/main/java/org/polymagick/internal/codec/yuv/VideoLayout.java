package org.polymagick.internal.codec.yuv;

import java.io.OutputStream;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/** Where a frame keeps its Y, Cb and Cr. */
interface VideoLayout {
    /** The frame that comes next. */
    Image read(HeaderReader in, Size size);

    void write(Pixels ycbcr, OutputStream out);

    /** An image of YCbCr pixels that were read from such samples. */
    static Image image(Pixels pixels, SampleRows samples) {
        return new Image(pixels, Colorspace.YCBCR, Attributes.NONE.with(Keys.DEPTH, Byte.SIZE * samples.bytes()));
    }
}
