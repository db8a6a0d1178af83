package org.polymagick.internal.kernel.sample;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;
import org.polymagick.value.Interpolation;
import org.polymagick.value.VirtualPixel;

/** The attributes that say how an image is read off its grid. */
public final class Sampling {
    /** What lies beyond the image's edges. */
    @Attribute("virtual-pixel")
    public static final Key<VirtualPixel> VIRTUAL_PIXEL = Key.setting(VirtualPixel.EDGE);

    /** How a colour is found between pixel centres. */
    @Attribute("interpolate")
    public static final Key<Interpolation> INTERPOLATE = Key.setting(Interpolation.BILINEAR);

    private Sampling() {}
}
