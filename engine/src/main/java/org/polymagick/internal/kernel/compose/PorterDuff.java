package org.polymagick.internal.kernel.compose;

/**
 * An operator of Porter and Duff's "Compositing Digital Images". Each image contributes a share of itself that is linear
 * in the other's alpha: the source {@code sourceBase + sourceSlope * destination alpha}, and the destination likewise.
 */
public record PorterDuff(float sourceBase, float sourceSlope, float destinationBase, float destinationSlope)
        implements Blend {

    @Override
    public void apply(float[][] source, float[][] destination) {
        int colors = source.length - 1;
        float[] sourceWeight = source[colors];
        float[] destinationWeight = destination[colors];
        weigh(sourceWeight, destinationWeight);
        for (int c = 0; c < colors; c++) {
            mix(source[c], sourceWeight, destination[c], destinationWeight);
        }
        for (int x = 0; x < sourceWeight.length; x++) {
            destinationWeight[x] = Math.min(1, sourceWeight[x] + destinationWeight[x]);
        }
    }

    /** Replaces each alpha with the share of the pixel that its image covers in the result. */
    private void weigh(float[] source, float[] destination) {
        for (int x = 0; x < source.length; x++) {
            float s = source[x];
            float d = destination[x];
            source[x] = s * (sourceBase + sourceSlope * d);
            destination[x] = d * (destinationBase + destinationSlope * s);
        }
    }

    private static void mix(float[] source, float[] sourceWeight, float[] destination, float[] destinationWeight) {
        for (int x = 0; x < source.length; x++) {
            float alpha = Math.min(1, sourceWeight[x] + destinationWeight[x]);
            destination[x] =
                    (source[x] * sourceWeight[x] + destination[x] * destinationWeight[x]) / (alpha + Float.MIN_NORMAL);
        }
    }
}
