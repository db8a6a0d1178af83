package org.polymagick.web.internal.studio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.Magick;

/** Lists, opens and closes pictures for the page. */
record PictureRoutes(Pictures pictures) {
    private record Entry(int id, int version, String title, String format, int frames, String warning) {
        static Entry of(Picture picture) {
            Magick frames = picture.frames();
            return new Entry(
                    picture.id(),
                    picture.version(),
                    picture.origin().title(),
                    String.valueOf(frames.get("%m")),
                    frames.size(),
                    picture.warning());
        }
    }

    private record Choice(int picture) {}

    void addTo(Router router) {
        router.add("GET", "api/pictures", this::list);
        router.add("POST", "api/open", this::open);
        router.add("POST", "api/sample", exchange -> exchange.json(Entry.of(pictures.open("logo:"))));
        router.add("POST", "api/close", this::close);
    }

    private void list(Exchange exchange) throws IOException {
        exchange.json(pictures.all().stream().map(Entry::of).toList());
    }

    private void open(Exchange exchange) throws IOException {
        String given = Origin.file(exchange.query("name")).title();
        UploadedFile.Content content = UploadedFile.read(given, exchange.body());
        String name = given;
        for (int number = 2; namesAnother(name, content.images()); number++) {
            name = given.replaceFirst("(?<=.)(?=\\.[^.]*\\z)|\\z", "-" + number);
        }
        Magick images = content.images().set("filename", Magick.literal(name));
        exchange.json(Entry.of(pictures.add(Origin.file(name), images, content.status())));
    }

    /** A script could not tell two such pictures apart, and a browser calls every pasted one {@code image.png}. */
    private boolean namesAnother(String name, Magick images) {
        return pictures.all().stream()
                .filter(open -> open.origin().name().equals(name))
                .anyMatch(open -> !signatures(open.frames()).equals(signatures(Appearance.of(images))));
    }

    private static List<String> signatures(Magick images) {
        List<String> signatures = new ArrayList<>();
        images.forEach(frame -> signatures.add(String.valueOf(frame.get("signature"))));
        return signatures;
    }

    private void close(Exchange exchange) throws IOException {
        pictures.remove(exchange.body(Choice.class).picture());
        list(exchange);
    }
}
