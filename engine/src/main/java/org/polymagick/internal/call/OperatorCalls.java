package org.polymagick.internal.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.mask.WriteMask;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Region;

/** Runs an operator on a list: directly, by name, or on a region. */
final class OperatorCalls {
    private static final String TEXTURE = "texture";

    private OperatorCalls() {}

    static Outcome operate(ImageList list, OperatorSpec spec, Arguments arguments) {
        Object operator = spec.bind(withTextureRead(list, spec, arguments));
        List<Image> frames = spec.allowsEmpty() ? list.frames() : list.someFrames();
        return switch (spec.kind()) {
            case MEASURE -> Outcome.of(((Measure<?>) operator).measure(frames));
            case PRODUCER -> Outcome.of(list.sibling(((Producer) operator).produce(frames)));
            case OPERATION -> {
                List<Image> result = ((Operation) operator).apply(frames);
                list.replace(
                        result.size() == frames.size()
                                ? ListedImage.map(
                                        result, frame -> WriteMask.applied(frames.get(frame.index()), frame.image()))
                                : result);
                yield Outcome.DONE;
            }
        };
    }

    /** PerlMagick's Montage takes its texture by file name, and operators never see one. */
    private static Arguments withTextureRead(ImageList list, OperatorSpec spec, Arguments arguments) {
        if (spec.parameters().stream().noneMatch(parameter -> parameter.name().equals(TEXTURE))) {
            return arguments;
        }
        Map<String, @Nullable Object> named = new LinkedHashMap<>(arguments.named());
        named.replaceAll((name, value) -> {
            if (!name.equalsIgnoreCase(TEXTURE) || !(value instanceof CharSequence)) {
                return value;
            }
            ImageList texture = list.sibling(List.of());
            FileMethods.read(texture, Arguments.of(value));
            return texture;
        });
        return new Arguments(arguments.positional(), named);
    }

    static Outcome mogrify(ImageList list, Arguments arguments) {
        return Dispatcher.guarded(list, first(arguments, "an operator's name"), arguments.rest());
    }

    /** The operator sees only the region. Its result goes back at the region's corner, cut to the region. */
    static Outcome mogrifyRegion(ImageList list, Arguments arguments) {
        Geometry geometry = Geometry.parse(first(arguments, "a region, such as 40x40+5+5"));
        List<Image> frames = list.someFrames();
        List<Region> regions =
                frames.stream().map(frame -> regionOn(frame, geometry)).toList();
        ImageList parts = list.sibling(ListedImage.map(
                frames, frame -> cut(frame.image(), regions.get(frame.index())).with(WriteMask.MASK, null)));
        Outcome outcome = mogrify(parts, arguments.rest());
        if (outcome.answers()) {
            return outcome;
        } else if (parts.size() != frames.size()) {
            throw new IllegalArgumentException(
                    "the operator changes the number of frames, so its result cannot go back into the region");
        }
        List<Image> changed = parts.frames();
        list.replace(ListedImage.map(frames, frame -> {
            Region region = regions.get(frame.index());
            Image part = changed.get(frame.index());
            Image fitting = cut(part, region.at(0, 0).intersect(whole(part)));
            return WriteMask.applied(
                    frame.image(), Compositor.place(frame.image(), fitting, region.x(), region.y(), Compose.COPY));
        }));
        return outcome;
    }

    private static Region regionOn(Image frame, Geometry geometry) {
        Region region = geometry.region(frame.size(), frame.get(Keys.GRAVITY)).intersect(whole(frame));
        if (region.isEmpty()) {
            throw new IllegalArgumentException(
                    "the region " + geometry + " lies outside the image, which is " + frame.size());
        }
        return region;
    }

    private static Region whole(Image image) {
        return new Region(image.width(), image.height(), 0, 0);
    }

    private static Image cut(Image image, Region region) {
        return image.withMovedPixels(Window.of(image.pixels(), region)).with(Keys.PAGE, null);
    }

    private static String first(Arguments arguments, String meaning) {
        Object first =
                arguments.positional().isEmpty() ? null : arguments.positional().get(0);
        if (!(first instanceof CharSequence || first instanceof Geometry)) {
            throw new IllegalArgumentException("the first argument must be " + meaning);
        }
        return first.toString();
    }
}
