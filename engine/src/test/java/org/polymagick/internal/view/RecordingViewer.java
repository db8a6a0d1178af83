package org.polymagick.internal.view;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.FrameHolder;

/** A viewer that notes what it is given, and whose user has finished once a condition holds. */
public final class RecordingViewer implements Viewer, Viewer.Window {
    private static final ThreadLocal<RecordingViewer> INSTALLED = new ThreadLocal<>();

    final List<Slide> slides = new ArrayList<>();
    final List<Slide> renewed = new ArrayList<>();
    Manner manner;
    boolean closed;
    Callable<Boolean> finished = () -> true;

    /** Hands the service's calls to the viewer that is installed. */
    public static final class Provider implements Viewer {
        @Override
        public Window open(List<Slide> slides, Manner manner) {
            return INSTALLED.get().open(slides, manner);
        }
    }

    /** Does the work with this as the service. */
    <T> T serve(Path folder, Supplier<T> work) throws IOException {
        return serve(folder, Provider.class.getName(), work);
    }

    /** The same with the services of that list, and none that the class path may have. */
    <T> T serve(Path folder, String providers, Supplier<T> work) throws IOException {
        Path services = Files.createDirectories(folder.resolve("classes/META-INF/services"));
        Files.writeString(services.resolve(Viewer.class.getName()), providers);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.resolve("classes").toUri().toURL()}, before) {
                    @Override
                    public Enumeration<URL> getResources(String name) throws IOException {
                        return name.endsWith(Viewer.class.getName()) ? findResources(name) : super.getResources(name);
                    }
                }) {
            Thread.currentThread().setContextClassLoader(loader);
            INSTALLED.set(this);
            return work.get();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** A format string for each frame, with spaces between frames and a slash between slides. */
    String describe(String format) {
        List<String> texts = new ArrayList<>();
        for (Slide slide : slides) {
            List<String> frames = new ArrayList<>();
            images(slide).forEach(frame -> frames.add(String.valueOf(frame.get(format))));
            texts.add(String.join(" ", frames));
        }
        return String.join(" / ", texts);
    }

    static Magick images(Slide slide) {
        Slide.Content content = slide.content();
        return (Magick) new Magick().invoke("push", (FrameHolder) content::frames);
    }

    @Override
    public Window open(List<Slide> first, Manner given) {
        slides.addAll(first);
        manner = given;
        return this;
    }

    @Override
    public void add(List<Slide> more) {
        slides.addAll(more);
    }

    @Override
    public void renew(Slide slide) {
        renewed.add(slide);
    }

    @Override
    public boolean awaitEnd(Duration patience) throws InterruptedException {
        Thread.sleep(5);
        try {
            return finished.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
