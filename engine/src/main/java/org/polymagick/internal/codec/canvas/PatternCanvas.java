package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** A built-in pattern, repeated over the size that was set: {@code pattern:checkerboard}, {@code pattern:hexagons}. */
@Format(names = "PATTERN")
public final class PatternCanvas implements Generator {
    @Override
    public List<Image> generate(String name, Attributes settings) {
        return List.of(Tile.repeated(Motifs.named(name).image(), settings));
    }
}
