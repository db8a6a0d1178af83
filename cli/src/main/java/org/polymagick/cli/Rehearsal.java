package org.polymagick.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Common jobs of one kind, run in an empty folder so that a {@link ClassArchive} gets the classes that they load. */
final class Rehearsal {
    /** No user types this, and the help does not show it. */
    static final String COMMAND = "--rehearse";

    private static final List<String> PICTURES =
            List.of("convert logo: -scale 1600x1200 -quality 85 photo.jpg", "convert rose: -alpha set drawing.png");

    private static final List<String> TOOLS = List.of(
            "convert photo.jpg -resize 400x300 -quality 80 small.jpg",
            "convert photo.jpg -auto-orient -thumbnail 100x100^ -gravity center -extent 100x100 -strip small.png",
            "convert drawing.png -crop 40x40+5+5 +repage -rotate 90 -blur 0x1 -background white -flatten small.gif",
            "mogrify -resize 50% small.jpg small.png",
            "identify photo.jpg drawing.png");

    private Rehearsal() {}

    /** Returns the exit status. The kind is {@code tools}, {@code groovy} or {@code js}. */
    static int run(String kind) {
        return tools(PICTURES) | (kind.equals("tools") ? tools(TOOLS) : script("rehearsal." + kind));
    }

    private static int tools(List<String> commands) {
        int status = 0;
        for (String command : commands) {
            status |= Main.execute(List.of(command.split(" ", -1)));
        }
        return status;
    }

    private static int script(String name) {
        try (InputStream text = Objects.requireNonNull(Rehearsal.class.getResourceAsStream(name), name)) {
            Files.copy(text, Path.of(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Main.execute(List.of("run", name, "photo.jpg", "drawing.png"));
    }
}
