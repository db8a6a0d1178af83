package org.polymagick.internal.view;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.text.Literal;
import org.polymagick.value.MagickException;

/**
 * Slides for the user to look at.
 *
 * @param update the seconds between looks at whether their files have changed; 0 for none
 * @param opener makes the slide for a name that another process sends
 */
public record Show(List<Slide> slides, Manner manner, double update, Function<String, Slide> opener) {
    private static final Duration TICK = Duration.ofMillis(100);

    /** A show of images that are at hand. */
    public static Show of(List<Image> frames, Manner manner) {
        return new Show(
                manner.animated() ? List.of(Slide.of(frames)) : Slide.each(frames),
                manner,
                0,
                name -> new Slide(Literal.restore(name), List.of(), () -> Loader.read(List.of(name), Settings.NONE)));
    }

    /** The same in the plainest manner. */
    public static Show of(List<Image> frames) {
        return of(
                frames,
                new Manner(false, 0, 0, 0, false, false, "", null, frames.get(0).find(Preferences.SERVER)));
    }

    /** Throws unless the running job may reach a viewer. */
    public static void checkPolicy() {
        try {
            Job.current().policy().checkFormat(List.of(ShowFormat.NAME));
        } catch (MagickException e) {
            throw Fault.POLICY.error("no viewer may be used: " + e.status().message(), e);
        }
    }

    /** Opens it, and returns when the user has finished. The time limit is on work, and does not run meanwhile. */
    public void run() {
        checkPolicy();
        Viewer viewer = ServiceLoader.load(Viewer.class)
                .findFirst()
                .orElseThrow(() -> Fault.UNSUPPORTED.error("showing images needs a viewer;"
                        + " add org.polymagick:polymagick-web, in the engine's version, with its dependencies"));
        run(viewer, Rendezvous.ofUser());
    }

    void run(Viewer viewer, Rendezvous rendezvous) {
        try (Door door = rendezvous.listen();
                Viewer.Window window = viewer.open(slides, manner)) {
            attend(window, door);
        } catch (IOException e) {
            Job.current().anew().checkpoint();
            throw Fault.FILE.error("unable to open a viewer: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Fault.CANCELLED.error("the call was interrupted", e);
        }
    }

    private void attend(Viewer.Window window, @Nullable Door door) throws IOException, InterruptedException {
        Job job = Job.current();
        Job untimed = job.under(job.limits().with(Limit.TIME, Double.POSITIVE_INFINITY), job.policy(), job.threads());
        List<Slide> all = new ArrayList<>(slides);
        long looked = System.nanoTime();
        while (!window.awaitEnd(TICK)) {
            untimed.checkpoint();
            if (door != null) {
                door.answer(names -> {
                    List<Slide> sent = names.stream().map(opener).toList();
                    sent.get(0).prepare();
                    all.addAll(sent);
                    window.add(sent);
                });
            }
            if (update > 0 && System.nanoTime() - looked >= update * 1e9) {
                all.stream().filter(Slide::hasChanged).forEach(window::renew);
                looked = System.nanoTime();
            }
        }
    }
}
