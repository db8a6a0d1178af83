package org.polymagick.fuzz;

import java.util.List;
import java.util.stream.Stream;
import org.polymagick.Magick;

/** A parser to be fuzzed: valid inputs to start from, and how any input is given to it. */
interface Target {
    String name();

    List<byte[]> seeds();

    /** Gives the input to an object that has tight limits and can reach no file. It may throw a {@code MagickException}. */
    void feed(byte[] input, Magick image);

    /** How long the long run spends on it. */
    default int seconds() {
        return 120;
    }

    static List<Target> all() {
        return Stream.<Target>concat(CodecTarget.all().stream(), TextTarget.all().stream())
                .toList();
    }
}
