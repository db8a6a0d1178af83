package org.polymagick.internal.screen;

import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.delegate.Program;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.screen.x11.Screenshot;

/**
 * The screen of macOS or Windows. A second JVM captures it, because this one may be headless for good, and should not
 * turn into an application with an icon and an event thread.
 */
final class Desktop {
    private static final String FILE = "screen.png";

    private Desktop() {}

    /** Whether this system's own screen is no X server. */
    static boolean isNative() {
        String system = System.getProperty("os.name");
        return system.startsWith("Mac") || system.startsWith("Windows");
    }

    /** @param launcher the words that go before the command, if any */
    static Image capture(String window, String... launcher) {
        if (!window.isEmpty() && !window.equalsIgnoreCase(Screenshot.ROOT)) {
            throw Fault.UNSUPPORTED.error("only an X server gives a window such as '" + window
                    + "'; capture root, and take a part of it with -crop");
        }
        List<String> words = new ArrayList<>(List.of(launcher));
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of("-Djava.awt.headless=false", "-Dapple.awt.UIElement=true"));
        words.addAll(List.of("-cp", classes(), DesktopCamera.class.getName(), FILE));
        ByteBuffer png = Program.produce("capture the screen", words, FILE);
        return new PngCodec().decode(png, Attributes.NONE).get(0);
    }

    private static String classes() {
        try {
            return Path.of(DesktopCamera.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException | FileSystemNotFoundException | IllegalArgumentException e) {
            throw Fault.UNSUPPORTED.error("capturing the screen needs the engine's jar as a file of its own", e);
        }
    }
}
