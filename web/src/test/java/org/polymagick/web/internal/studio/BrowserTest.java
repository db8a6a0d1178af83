package org.polymagick.web.internal.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            Linux    | LANG            | C                     | ''
            Linux    | DISPLAY         | :0                    | xdg-open U
            Linux    | WAYLAND_DISPLAY | wayland-0             | xdg-open U
            Mac OS X | LANG            | C                     | open U
            Mac OS X | BROWSER         | none                  | ''
            Mac OS X | BROWSER         | ''                    | ''
            Linux    | BROWSER         | firefox --new-tab     | firefox --new-tab U
            Linux    | BROWSER         | chromium --app=%s:w3m | chromium --app=U, w3m U
            """)
    void theEnvironmentChoosesTheCommands(String system, String variable, String value, String expected) {
        String commands = Browser.commands(URI.create("U"), Map.of(variable, value), system).stream()
                .map(words -> String.join(" ", words))
                .collect(Collectors.joining(", "));

        assertEquals(expected, commands);
    }
}
