package org.polymagick.testing;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.Magick;
import org.polymagick.value.MagickException;

/** A second copy of the engine, whose class path lacks some jars. */
public final class PartialEngine implements AutoCloseable {
    private final URLClassLoader loader;

    /** Leaves out each jar whose file name matches the regular expression. */
    public PartialEngine(String missing) throws IOException {
        List<URL> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!new File(entry).getName().matches(missing)) {
                entries.add(Path.of(entry).toUri().toURL());
            }
        }
        loader = new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** The status of {@link Magick#command} as text, whether that was returned or thrown. */
    public String command(List<?> words) throws ReflectiveOperationException {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return loader.loadClass(Magick.class.getName())
                    .getMethod("command", Object[].class)
                    .invoke(null, (Object) words.toArray())
                    .toString();
        } catch (InvocationTargetException e) {
            if (e.getCause().getClass().getName().equals(MagickException.class.getName())) {
                return e.getCause().getMessage();
            }
            throw e;
        } finally {
            thread.setContextClassLoader(outer);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
