package org.polymagick.internal.kernel.noise;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;

/** Hands dice to the random operators: fresh ones for each call, or ones that follow from the image's seed. */
public final class Chance {
    /** A whole number that makes the random operators give the same result on every run. */
    @Attribute("seed")
    public static final Key<Long> SEED = Key.setting(null);

    /** How many random operators have run since the seed was set, so that the next does not repeat their numbers. */
    private static final Key<Integer> THROWS = Key.fact(0);

    private Chance() {}

    /** Starts the sequence afresh. */
    @Attribute("seed")
    public static Image seed(Image image, long seed) {
        return image.with(SEED, seed).with(THROWS, null);
    }

    /** Runs a random operation on each frame, with different dice for each. */
    public static List<Image> each(List<Image> frames, BiFunction<Image, Dice, Image> operation) {
        return IntStream.range(0, frames.size())
                .mapToObj(i -> once(frames.get(i), (frame, dice) -> operation.apply(frame, dice.fork(i))))
                .toList();
    }

    /** Runs a random operation on one image. */
    public static Image once(Image image, BiFunction<Image, Dice, Image> operation) {
        return operation.apply(image, dice(image)).with(THROWS, image.get(THROWS) + 1);
    }

    /** The image's next dice, for work that gives no changed image back. Take them once, not for each band. */
    public static Dice dice(Image image) {
        Long seed = image.find(SEED);
        return new Dice(seed != null ? seed : ThreadLocalRandom.current().nextLong()).fork(image.get(THROWS));
    }
}
