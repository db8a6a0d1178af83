package org.polymagick.internal.catalog.preview;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.Operation;

/** One tile of a preview: an effect at one strength, and a label that says how to get it. */
record Trial(String label, UnaryOperator<Image> effect) {
    /** The operator with parameters that are names and values in turn. */
    static Trial of(String operator, Object... parameters) {
        Map<String, Object> named = new LinkedHashMap<>();
        StringJoiner label = new StringJoiner(", ", operator + "(", ")");
        for (int i = 0; i < parameters.length; i += 2) {
            named.put(parameters[i].toString(), parameters[i + 1]);
            label.add(parameters[i] + ": " + parameters[i + 1]);
        }
        return new Trial(label.toString(), image -> call(operator, named, image));
    }

    /** Writing a JPEG and reading it back. */
    static Trial ofJpeg(int quality) {
        return new Trial("JPEG quality " + quality, image -> {
            Object codec = Catalog.requireFormat("JPEG").newCodec();
            Image opaque = Layouts.flattened(image, image.get(Keys.BACKGROUND));
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try {
                ((Encoder) codec).encode(List.of(opaque.with(Keys.QUALITY, quality)), file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Image read = ((Decoder) codec)
                    .decode(ByteBuffer.wrap(file.toByteArray()), Attributes.NONE)
                    .get(0);
            return image.withPixels(read.pixels(), read.colorspace());
        });
    }

    static Object operator(String name, Map<String, Object> parameters) {
        return Objects.requireNonNull(Catalog.operator(name), name).bind(Arguments.of(parameters));
    }

    static Image call(String name, Map<String, Object> parameters, Image image) {
        return ((Operation) operator(name, parameters)).apply(List.of(image)).get(0);
    }

    Trial repeated(int times) {
        return new Trial(label + " x " + times, image -> {
            Image result = image;
            for (int i = 0; i < times; i++) {
                result = effect.apply(result);
            }
            return result;
        });
    }

    Image labelled(Image image) {
        return effect.apply(image).withProperty("label", label);
    }
}
