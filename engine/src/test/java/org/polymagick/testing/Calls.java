package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operation;

/** Applies operators by the names and values that a script would give. */
public final class Calls {
    private Calls() {}

    /** The image after that operator, whose parameters are names and values in turn. */
    public static Image apply(Image image, String operator, Object... parameters) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            Object value = parameters[i + 1];
            named.put(
                    (String) parameters[i], value instanceof Image other ? (FrameHolder) () -> List.of(other) : value);
        }
        Operation operation = (Operation) Catalog.operator(operator).bind(Arguments.of(named));
        return operation.apply(List.of(image)).get(0);
    }

    /** The message with which the operator refuses those parameters. */
    public static String refusal(Image image, String operator, Object... parameters) {
        return assertThrows(IllegalArgumentException.class, () -> apply(image, operator, parameters))
                .getMessage();
    }
}
