package org.polymagick.internal.tool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Compositing;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Geometry;

/** {@code composite}, and the older {@code combine}, which names the picture before the overlay. */
final class Composite implements Tool {
    /** The options that choose a compose operator, and give it their argument. */
    private static final Map<String, String> COMPOSES = Map.of(
            "blend",
            "Blend",
            "blur",
            "Blur",
            "dissolve",
            "Dissolve",
            "displace",
            "Displace",
            "distort",
            "Distort",
            "watermark",
            "Modulate");

    private final boolean old;

    Composite(boolean old) {
        this.old = old;
    }

    @Override
    public String synopsis() {
        return old ? "[option…] picture overlay [mask] output" : "[option…] overlay picture [mask] output";
    }

    @Override
    public String help() {
        return "Lays one image on every frame of another.";
    }

    @Override
    public Options options() {
        List<Option> own = new ArrayList<>();
        COMPOSES.forEach(
                (name, compose) -> own.addAll(SettingOption.noted(name + " amounts", "Composes by " + compose + ".")));
        own.addAll(SettingOption.noted("geometry geometry", "The overlay's offset, and a size to fit it to."));
        own.addAll(SettingOption.noted("stegano offset", "Hides the overlay in the picture's lowest bits."));
        own.addAll(SettingOption.noted("stereo [offset]", "Makes an anaglyph of the two."));
        own.addAll(SettingOption.noted(old ? "tile [count]" : "tile", "Repeats the overlay over the picture."));
        return Options.COMMON.with(own);
    }

    @Override
    public void run(CommandLine line, Report report) {
        // In the 1999 guide the operators, such as -colors and -negate, are for the result.
        Map<Boolean, List<Step>> later =
                line.steps().stream().collect(Collectors.partitioningBy(step -> old && step.is(Option.Role.OPERATOR)));
        Convert.run(new CommandLine(Objects.requireNonNull(later.get(false))), session -> {
            compose(session);
            session.run(Objects.requireNonNull(later.get(true)));
        });
    }

    private void compose(Session session) {
        List<List<Image>> files = byFile(session.frames());
        if (files.size() < 2 || files.size() > 3) {
            throw new IllegalArgumentException("it takes " + synopsis().substring("[option…] ".length()));
        }
        List<Image> overlay = files.get(old ? 1 : 0).subList(0, 1);
        FrameHolder other = () -> overlay;
        session.replace(files.get(old ? 0 : 1));
        String stegano = session.given("stegano");
        String stereo = session.given("stereo");
        if (stegano != null) {
            session.operate("Stegano", Map.of("image", other, "offset", stegano));
        } else if (stereo != null) {
            Geometry offset = Geometry.parse(stereo.equals("true") ? "+0+0" : stereo);
            session.operate("Stereo", Map.of("image", other, "x", offset.x(0), "y", offset.y(0)));
        } else {
            Map<String, Object> parameters = new HashMap<>(Map.of("tile", session.has("tile")));
            new TreeMap<>(COMPOSES).forEach((option, compose) -> {
                String amounts = session.given(option);
                parameters.putAll(amounts == null ? Map.of() : Map.of("compose", compose, "args", amounts));
            });
            Compositing.place(
                    session, overlay.get(0), files.size() > 2 ? files.get(2).get(0) : null, parameters);
        }
    }

    /** A frame belongs with the one before it if it comes later in the same file. */
    private static List<List<Image>> byFile(List<Image> frames) {
        List<List<Image>> files = new ArrayList<>();
        Image previous = null;
        for (Image frame : frames) {
            if (previous == null
                    || frames.size() == 2
                    || !frame.get(Keys.FILENAME).equals(previous.get(Keys.FILENAME))
                    || frame.get(Keys.SCENE) <= previous.get(Keys.SCENE)) {
                files.add(new ArrayList<>());
            }
            files.get(files.size() - 1).add(frame);
            previous = frame;
        }
        return files;
    }
}
