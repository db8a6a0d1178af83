package org.polymagick.internal.io;

import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Resolver;
import org.polymagick.internal.job.Job;

/** Reads what a drawing names: a {@code data:} URI, or a name as Read takes it, but never a command or a URL. */
public final class NamedImages implements Resolver {

    /** A drawing may name another drawing, or itself. */
    private static final ThreadLocal<Integer> DEPTH = ThreadLocal.withInitial(() -> 0);

    @Override
    public Image image(String name) {
        int depth = DEPTH.get();
        Job.current().limits().checkInclusion(depth + 1, "including drawings in each other");
        DEPTH.set(depth + 1);
        try {
            return new Loader(Attributes.NONE).load(source(name)).get(0);
        } finally {
            DEPTH.set(depth);
        }
    }

    private static Object source(String name) {
        if (InlineCodec.isUri(name)) {
            return name;
        }
        FileName parsed = FileName.parse(name);
        parsed.requireLocal("a drawing or a parameter");
        if (parsed.source().isStandardStream()) {
            throw new IllegalArgumentException("a drawing cannot take an image from standard input");
        }
        return name;
    }
}
