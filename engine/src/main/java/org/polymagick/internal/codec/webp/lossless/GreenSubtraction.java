package org.polymagick.internal.codec.webp.lossless;

/** Takes green from red and from blue. */
final class GreenSubtraction implements Transform {
    private final int width;

    GreenSubtraction(int width) {
        this.width = width;
    }

    @Override
    public void write(BitWriter out) {
        out.write(GREEN_SUBTRACTION, 2);
    }

    @Override
    public Picture apply(Picture picture) {
        int[] pixels = picture.pixels;
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Argb.subtract(pixels[i], Argb.green(pixels[i]) * 0x1_0001);
        }
        return picture;
    }

    @Override
    public void undo(int[] row, int y) {
        for (int x = 0; x < width; x++) {
            row[x] = Argb.add(row[x], Argb.green(row[x]) * 0x1_0001);
        }
    }
}
