package org.polymagick.web.internal.display;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.view.Slide;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.web.internal.studio.Origin;
import org.polymagick.web.internal.studio.Pictures;

/** The slides of a show. Only the few that were turned to last, and those that were edited, are open in the Studio. */
final class Carousel {
    private static final int MOST_OPEN = 4;

    /** Twice the size in the page, for dense screens. */
    private static final String THUMBNAIL = "320x320>";

    /** @param version how often its file has changed */
    record Label(String title, int version) {}

    /** @param title the show's title for that picture, or the empty text */
    record Opened(int picture, String title) {}

    private static final class Place {
        final Slide slide;
        final Origin origin;
        final AtomicInteger version = new AtomicInteger();

        /** Its picture in the Studio, or 0, and the version that this was made of. */
        int picture;

        int pictured;
        String title = "";
        boolean kept;

        Place(Slide slide) {
            this.slide = slide;
            this.origin = Origin.typed(slide.name());
        }
    }

    private final Pictures pictures;
    private final String title;
    private final List<Place> places = new CopyOnWriteArrayList<>();
    private final Deque<Place> recent = new ArrayDeque<>();

    Carousel(Pictures pictures, String title) {
        this.pictures = pictures;
        this.title = title;
    }

    /** Returns the index of the first. */
    int add(List<Slide> slides) {
        int first = places.size();
        places.addAll(slides.stream().map(Place::new).toList());
        return first;
    }

    void outdate(Slide slide) {
        places.stream().filter(place -> place.slide.equals(slide)).forEach(place -> place.version.incrementAndGet());
    }

    List<Label> labels() {
        return places.stream()
                .map(place -> new Label(place.origin.title(), place.version.get()))
                .toList();
    }

    /** Gives a slide's picture, which is up to date. After an error any picture that it had stays. */
    synchronized Opened open(int index) {
        Place place = place(index);
        int version = place.version.get();
        boolean isOpen = pictures.all().stream().anyMatch(picture -> picture.id() == place.picture);
        if (!isOpen || place.pictured != version) {
            Slide.Content content = place.slide.content();
            place.title = place.slide.filledIn(title, content);
            Magick images = magick(content.frames());
            place.picture = (isOpen
                            ? pictures.replace(place.picture, images)
                            : pictures.add(place.origin, images, content.status()))
                    .id();
            place.pictured = version;
        }
        recent.remove(place);
        recent.add(place);
        if (recent.size() > MOST_OPEN) {
            Place oldest = recent.remove();
            if (!oldest.kept) {
                pictures.remove(oldest.picture);
            }
        }
        return new Opened(place.picture, place.title);
    }

    /** Keeps a picture open, because the page holds steps under its id. */
    synchronized void keep(int picture) {
        places.forEach(place -> place.kept |= place.picture == picture);
    }

    byte[] thumbnail(int index, ProgressMonitor monitor) {
        return magick(place(index).slide.content().frames().subList(0, 1))
                .monitor(monitor)
                .thumbnail(THUMBNAIL)
                .imageToBlob(Map.of("magick", "png", "depth", 8, "png:compression-level", 1))
                .get(0);
    }

    private Place place(int index) {
        if (index < 0 || index >= places.size()) {
            throw Fault.OPTION.error("the show has no such slide");
        }
        return places.get(index);
    }

    private static Magick magick(List<Image> frames) {
        FrameHolder holder = () -> frames;
        return (Magick) new Magick().invoke("push", holder);
    }
}
