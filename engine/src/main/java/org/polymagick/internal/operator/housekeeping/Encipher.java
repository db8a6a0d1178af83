package org.polymagick.internal.operator.housekeeping;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/**
 * Turns the pixels into noise that only the passphrase undoes. Write the result in a lossless format, such as PNG or
 * MIFF. Metadata stays readable and may hold a thumbnail, so Strip first. The scheme is not ImageMagick's, and neither
 * program deciphers the other's files.
 */
@Operator(example = "passphrase: 'correct horse battery staple'")
public record Encipher(@Param("the secret text") String passphrase) implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        return frames.stream().map(new PixelCipher(passphrase)::encipher).toList();
    }
}
