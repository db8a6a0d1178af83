package org.polymagick.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.polymagick.value.MagickException;
import org.polymagick.web.internal.studio.Browser;
import org.polymagick.web.internal.studio.Pictures;
import org.polymagick.web.internal.studio.Studio;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code polymagick studio}. */
@Command(name = "studio", description = "Try the operators on a picture in the browser, and take away the script.")
final class StudioCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "The port on loopback; by default any that is free.")
    int port;

    @Parameters(paramLabel = "FILE", description = "Pictures to open.")
    List<String> files = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        try (Studio studio = new Studio(open(), port)) {
            System.out.println(studio.address());
            boolean opened = Browser.open(studio.address());
            System.err.println((opened ? "The Studio is open in your browser." : "Open that address in a browser.")
                    + " Ctrl-C stops it.");
            studio.join();
            return 0;
        } catch (MagickException | IOException e) {
            System.err.println("studio: " + e.getMessage());
            return 1;
        }
    }

    private Pictures open() {
        Pictures pictures = new Pictures();
        files.forEach(pictures::open);
        return pictures;
    }
}
