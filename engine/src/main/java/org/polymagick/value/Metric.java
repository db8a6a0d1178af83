package org.polymagick.value;

/** How the difference between two images comes to one number. Levels run from 0 to 1, and colour is weighted by alpha. */
public enum Metric implements Keyword {
    /** The number of pixels that differ in some channel by more than the fuzz. */
    AE,
    /** The root of the mean squared distance between colours, which is the same as {@link #RMSE}. */
    FUZZ,
    /** The mean absolute error. */
    MAE,
    /** The mean error per pixel, which is the same as {@link #MAE}. */
    MEPP,
    /** The mean squared error. */
    MSE,
    /** The root mean square of each channel's normalised cross-correlation: 1 for like pictures, 0 for unrelated ones. */
    NCC,
    /** The peak absolute error. */
    PAE,
    /** The sum of the squared differences between the perceptual hashes. */
    PHASH,
    /** The peak signal-to-noise ratio in decibels, which is infinite for equal pictures. */
    PSNR,
    /** The root of the mean squared error. */
    RMSE,
    /** The mean structural similarity: 1 for equal pictures. */
    SSIM,
    /** The structural dissimilarity, half of what {@link #SSIM} lacks of 1. */
    DSSIM;

    @Override
    public String keyword() {
        return this == FUZZ ? "Fuzz" : name();
    }
}
