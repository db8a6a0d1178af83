package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.value.Colorspace;

/**
 * Coloured clouds over a gradient, {@code plasma:red-blue}, or by themselves, {@code plasma:fractal}. The attribute seed
 * fixes the result.
 */
@Format(names = "PLASMA")
public final class Plasma implements Generator {
    /** Each layer of clouds is half the size of the last, and this share of its strength. */
    private static final float ROUGHNESS = 0.62f;

    /** A weaker layer would move no sample by a whole 8-bit step, and the finest cost the most. */
    private static final float FAINTEST = 2f / 255;

    @Override
    public List<Image> generate(String colors, Attributes settings) {
        boolean fractal = colors.equalsIgnoreCase("fractal");
        Image gradient = new LinearGradient()
                .generate(fractal ? "gray50-gray50" : colors, settings)
                .get(0);
        Image base = Layouts.inSpace(gradient, Colorspace.SRGB);
        Dice dice = Chance.dice(base.with(Chance.SEED, settings.find(Chance.SEED)));
        int width = base.width();
        int coarsest = Math.max(1, Math.max(width, base.height()) / 2);
        return List.of(base.withPixels(base.pixels().map(base.shape(), in -> (y, row) -> {
            in.read(y, row);
            float strength = fractal ? 0.9f : 0.4f;
            for (int cell = coarsest; cell > 0 && strength > FAINTEST; cell /= 2) {
                Dice layer = dice.fork(cell);
                for (int c = 0; c < 3; c++) {
                    addClouds(row[c], width, y, cell, strength, layer.fork(c));
                }
                strength *= ROUGHNESS;
            }
        })));
    }

    /** Adds random values that lie {@code cell} apart, blended between. The lattice is shifted so that layers do not line up. */
    private static void addClouds(float[] samples, int width, int y, int cell, float strength, Dice dice) {
        int shifted = y + (int) (dice.uniform(0, 0, 1) * cell);
        int line = shifted / cell;
        float down = (float) (shifted % cell) / cell;
        float left = node(dice, 0, line, down) * strength;
        for (int start = -(int) (dice.uniform(0, 0, 2) * cell), column = 1; start < width; start += cell, column++) {
            float right = node(dice, column, line, down) * strength;
            float slope = (right - left) / cell;
            for (int x = Math.max(0, start); x < Math.min(width, start + cell); x++) {
                samples[x] += left + slope * (x - start);
            }
            left = right;
        }
    }

    private static float node(Dice dice, int column, int line, float down) {
        return dice.uniform(column, line, 0) * (1 - down) + dice.uniform(column, line + 1, 0) * down - 0.5f;
    }
}
