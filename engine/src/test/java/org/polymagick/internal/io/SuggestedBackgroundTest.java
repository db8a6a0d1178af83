package org.polymagick.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.gif.GifCodec;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;

class SuggestedBackgroundTest {
    @Test
    void flattensOnWhiteWhateverTheFileSuggestsUntilTheUserChooses() throws IOException {
        Image holed =
                Pictures.ofBytes(Pictures.rgba(2, 1), 9, 9, 9, 0, 0, 0, 0, 255).with(Keys.BACKGROUND, Color.BLACK);
        for (Image read : List.of(through(new PngCodec(), holed), through(new GifCodec(), holed))) {
            assertEquals(Color.BLACK, read.get(Keys.BACKGROUND));
            assertEquals(255, firstSampleAsJpeg(read));
            assertEquals(0, firstSampleAsJpeg(read.with(Keys.BACKGROUND, Color.BLACK)));
        }
    }

    private static <C extends Encoder & Decoder> Image through(C codec, Image image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        codec.encode(List.of(image), out);
        return codec.decode(ByteBuffer.wrap(out.toByteArray()), Attributes.NONE).get(0);
    }

    private static int firstSampleAsJpeg(Image image) {
        return Pictures.bytes(Fitting.fit(image, Objects.requireNonNull(Catalog.format("JPEG"))))[0];
    }
}
