package org.polymagick.web.internal.studio;

import java.io.IOException;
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
        router.add("POST", "api/close", this::close);
    }

    private void list(Exchange exchange) throws IOException {
        exchange.json(pictures.all().stream().map(Entry::of).toList());
    }

    private void open(Exchange exchange) throws IOException {
        Origin origin = Origin.file(Origin.file(exchange.query("name")).title());
        UploadedFile.Content content = UploadedFile.read(origin.name(), exchange.body());
        exchange.json(Entry.of(pictures.add(origin, content.images(), content.status())));
    }

    private void close(Exchange exchange) throws IOException {
        pictures.remove(exchange.body(Choice.class).picture());
        list(exchange);
    }
}
