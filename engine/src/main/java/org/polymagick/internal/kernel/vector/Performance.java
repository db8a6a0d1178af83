package org.polymagick.internal.kernel.vector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Resolver;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.text.Names;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** One run of a drawing. It bounds the work that definitions cause by using each other, and gives faults their place. */
final class Performance {

    /** Steps beyond one for each character of the source, which only repetition can reach. */
    private static final int MOST_REPEATED = 1_000_000;

    private final String source;
    private final Map<String, Definition> definitions;
    private final Resolver resolver;
    private final Map<String, Image> images = new HashMap<>();
    private final Inks inks = new Inks(this);
    private long steps;
    private int depth;

    Performance(String source, Map<String, Definition> definitions, Resolver resolver) {
        this.source = source;
        this.definitions = definitions;
        this.resolver = resolver;
    }

    void run(List<Step> block, Painter painter) {
        steps += block.size();
        Job.current()
                .limits()
                .check(Limit.NESTING, depth++, "the drawing, with definitions that use themselves or each other,");
        if (steps > MOST_REPEATED + (long) source.length()) {
            throw Fault.LIMIT.error("the drawing repeats more than " + MOST_REPEATED + " commands");
        }
        for (Step step : block) {
            try {
                Job.current().checkpoint();
                step.action().accept(painter);
            } catch (DrawingFault placed) {
                throw placed;
            } catch (IllegalArgumentException e) {
                throw new DrawingFault(source, step.offset(), String.valueOf(e.getMessage()));
            } catch (MagickException e) {
                throw placed(e, step);
            }
        }
        depth--;
    }

    private MagickException placed(MagickException error, Step step) {
        Status status = error.status();
        return status.message().startsWith("line ")
                ? error
                : new MagickException(
                        Status.of(status.code(), DrawingFault.place(source, step.offset()) + status.message()), error);
    }

    Inks inks() {
        return inks;
    }

    Definition definition(String name) {
        Definition found = definitions.get(name);
        if (found == null) {
            throw new IllegalArgumentException(
                    "the drawing does not define '" + name + "'" + Names.suggestion(name, definitions.keySet(), ""));
        }
        return found;
    }

    List<Step> group(String name) {
        if (definition(name) instanceof Definition.Group group) {
            return group.steps();
        }
        throw new IllegalArgumentException("'" + name + "' is a gradient or a pattern, not a clip path or a symbol");
    }

    Image image(String name) {
        return images.computeIfAbsent(name, resolver::image);
    }
}
