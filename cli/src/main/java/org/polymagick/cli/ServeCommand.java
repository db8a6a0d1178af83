package org.polymagick.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.image.Quantity;
import org.polymagick.value.MagickException;
import org.polymagick.web.internal.exchange.BodyReader;
import org.polymagick.web.internal.http.HttpServer;
import org.polymagick.web.internal.server.ScriptServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code polymagick serve}. */
@Command(name = "serve", description = "Serve a folder's scripts and files over HTTP.", showDefaultValues = true)
final class ServeCommand implements Callable<Integer> {
    private static final int MISUSED = 2;
    private static final int LAST_PORT = 65_535;

    @Parameters(paramLabel = "DIR", description = "/name runs DIR/name.groovy or DIR/name.js.")
    String folder = ".";

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes any that is free.")
    int port = 8080;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen; 0.0.0.0 is everywhere.")
    String host = "127.0.0.1";

    @Option(names = "--workers", paramLabel = "N", description = "The scripts that run at once.")
    int workers = 2 * Runtime.getRuntime().availableProcessors();

    @Option(names = "--queue", paramLabel = "N", description = "The requests that may wait; more get 503.")
    int queue = 128;

    @Option(names = "--max-body", paramLabel = "SIZE", description = "The largest body; a larger one gets 413.")
    String maxBody = BodyReader.USUAL_SIZE;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for a body to arrive, and for its script.")
    double timeout = 60;

    @Option(names = "--access-log", paramLabel = "FILE", description = "The file to append to; - is standard output.")
    String accessLog = "-";

    @Override
    public Integer call() throws InterruptedException {
        PrintStream out = System.out;
        try {
            require(new File(folder).isDirectory(), "it is not a folder");
            require(port >= 0 && port <= LAST_PORT, "--port is from 0 to " + LAST_PORT);
            require(
                    workers > 0 && queue >= 0 && workers + queue > 0,
                    "--workers is at least 1, and --queue at least 0");
            require(timeout >= 0.001 && timeout <= Integer.MAX_VALUE, "--timeout is a number of seconds above 0");
            ScriptServer.Bounds bounds = new ScriptServer.Bounds(
                    workers, queue, Quantity.parse(maxBody).count(), Duration.ofMillis((long) (timeout * 1000)));
            PrintStream log = accessLog.equals("-") ? out : openLog();
            HttpServer server =
                    ScriptServer.start(Path.of(folder), InetAddress.getByName(host), port, bounds, log::println);
            Runtime.getRuntime().addShutdownHook(new Thread(server::close, "polymagick-shutdown"));
            out.println("Serving " + folder + " at " + server.address());
            server.join();
            return 0;
        } catch (IOException | IllegalArgumentException | MagickException e) {
            System.err.println("polymagick: cannot serve '" + folder + "': " + e.getMessage());
            return MISUSED;
        }
    }

    private PrintStream openLog() throws IOException {
        try {
            return new PrintStream(
                    Files.newOutputStream(Path.of(accessLog), StandardOpenOption.CREATE, StandardOpenOption.APPEND),
                    true,
                    StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new IOException("unable to write '" + accessLog + "': " + Causes.of(e), e);
        }
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
