package org.polymagick.internal.operator.housekeeping;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/**
 * Undoes Encipher. A wrong passphrase or changed pixels give an error, as long as the image still has its property
 * cipher:seal; without that they give noise.
 */
@Operator(example = "passphrase: 'correct horse battery staple'")
public record Decipher(
        @Param("the text that Encipher was given") String passphrase) implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        return frames.stream().map(new PixelCipher(passphrase)::decipher).toList();
    }
}
