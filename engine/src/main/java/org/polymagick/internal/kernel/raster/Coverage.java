package org.polymagick.internal.kernel.raster;

/** How much of each pixel something covers. */
public interface Coverage {
    /** Hands out runs of pixels from the top. No pixel comes twice, and none that is covered is left out. */
    void scan(Silhouette.Spans spans);
}
