package org.polymagick.web.internal.studio;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Opens an address in the user's browser. No shell is involved. */
public final class Browser {
    /** A program that has not failed by then is taken to be showing the page. */
    private static final long PATIENCE_MILLIS = 1500;

    private Browser() {}

    /** Returns whether a browser took it. */
    public static boolean open(URI address) throws InterruptedException {
        return open(address, System.getenv());
    }

    /** The same, where that environment chooses the browser and is given to it. */
    public static boolean open(URI address, Map<String, String> environment) throws InterruptedException {
        for (List<String> command : commands(address, environment, System.getProperty("os.name"))) {
            if (starts(command, environment)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The commands to try in turn. {@code BROWSER} is a list of them, as {@code PATH} is one of folders, in which {@code
     * %s} stands for the address; {@code none} or nothing asks for no browser.
     */
    static List<List<String>> commands(URI address, Map<String, String> environment, String system) {
        String url = address.toString();
        String chosen = environment.get("BROWSER");
        if (chosen != null) {
            return List.of(chosen.split(File.pathSeparator, -1)).stream()
                    .map(String::strip)
                    .filter(entry -> !entry.isEmpty() && !entry.equals("none"))
                    .map(entry -> command(entry, url))
                    .toList();
        } else if (system.startsWith("Windows")) {
            return List.of(List.of("rundll32", "url.dll,FileProtocolHandler", url));
        } else if (system.startsWith("Mac")) {
            return List.of(List.of("open", url));
        }
        // With no screen, xdg-open would take over the terminal with a browser that cannot run the page.
        boolean hasScreen =
                !(environment.getOrDefault("DISPLAY", "") + environment.getOrDefault("WAYLAND_DISPLAY", "")).isEmpty();
        return hasScreen ? List.of(List.of("xdg-open", url)) : List.of();
    }

    private static List<String> command(String entry, String url) {
        List<String> words =
                new ArrayList<>(new File(entry).isFile() ? List.of(entry) : List.of(entry.split("\\s+", -1)));
        if (!entry.contains("%s")) {
            words.add("%s");
        }
        return words.stream().map(word -> word.replace("%s", url)).toList();
    }

    private static boolean starts(List<String> command, Map<String, String> environment) throws InterruptedException {
        try {
            ProcessBuilder builder = new ProcessBuilder(command);
            builder.environment().putAll(environment);
            Process process = builder.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS) || process.exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
