package org.polymagick.internal.argv;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Application;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.image.Frames;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.text.Literal;
import org.polymagick.value.Geometry;

/** The state of one command: lists of frames, one for each open parenthesis, and the settings. For one thread. */
public final class Session {
    /** What was in force outside a parenthesis. */
    private record Outer(List<Image> frames, Settings settings, Map<String, String> given) {}

    private final Deque<Outer> outers = new ArrayDeque<>();
    private List<Image> frames;
    private Settings settings;

    /** The word that each setting was last given, by its name without the sign. */
    private Map<String, String> given = new HashMap<>(Map.of("dither", "true"));

    private boolean sourcesAhead;
    private boolean ended;

    public Session(List<Image> frames, Settings settings) {
        this.frames = frames;
        this.settings = settings;
    }

    /** Runs the steps as part of the current job, up to any {@code -exit}. */
    public void run(List<Step> written) {
        runAsWritten(OldOrder.rewrite(written, !frames.isEmpty()));
    }

    /** The same with no allowance for old habits, for steps that are only a part of a command. */
    public void runAsWritten(List<Step> steps) {
        int lastSource = -1;
        for (int i = 0; i < steps.size(); i++) {
            lastSource = steps.get(i).isFile() || steps.get(i).option() == ListOption.READ ? i : lastSource;
        }
        for (int i = 0; i < steps.size() && !ended; i++) {
            Step step = steps.get(i);
            sourcesAhead = i < lastSource;
            within(step.isFile() ? step.argument() : step.option().word(), () -> {
                step.option().run(this, expanded(step));
                return step;
            });
        }
    }

    /** Does work under the limits and the policy that the steps have set; {@code title} names it in an error. */
    public <T> T within(String title, Supplier<T> work) {
        Job job = Rules.under(Job.current(), settings.attributes());
        job.checkpoint();
        return job.task(Literal.restore(title), 1, task -> Failures.guard(title, work));
    }

    /** As in ImageMagick 7, {@code -resize %[fx:w/2]} works. A text is left for its operator to expand for each frame. */
    private List<String> expanded(Step step) {
        String[] names = step.option().usage().split(" ", -1);
        List<String> words = new ArrayList<>(step.arguments());
        List<Image> subject = frames.isEmpty() && !outers.isEmpty() ? clonable() : frames;
        for (int i = 0; i < words.size() && !subject.isEmpty() && !step.option().isOpenEnded(); i++) {
            if (hasEscapes(words.get(i))
                    && !Set.of("text", "file", "vector-graphics").contains(names[i + 1])) {
                words.set(i, Escapes.template(words.get(i)).textFor(new ListedImage(subject, 0)));
            }
        }
        return words;
    }

    static boolean hasEscapes(String word) {
        return word.contains("%[") || word.contains("%w") || word.contains("%h");
    }

    /** The frames of the innermost list. */
    public List<Image> frames() {
        return frames;
    }

    /** The same, of which there must be at least that many. */
    public List<Image> frames(int least) {
        if (frames.size() < least) {
            throw new IllegalArgumentException(
                    least == 1 ? "no images defined" : "it needs " + least + " images, and there are " + frames.size());
        }
        return frames;
    }

    public void replace(List<Image> others) {
        frames = Frames.checked(List.copyOf(others));
    }

    public void append(List<Image> more) {
        replace(Stream.concat(frames.stream(), more.stream()).toList());
    }

    public Settings settings() {
        return settings;
    }

    /** The word that a setting was given, or null if it is not in force. One without an argument gives "true". */
    public @Nullable String given(String setting) {
        return given.get(setting);
    }

    public boolean has(String setting) {
        return given.containsKey(setting);
    }

    /** Notes the word that a setting was given, or with null that it was taken back. */
    public void note(String setting, @Nullable String word) {
        if (word == null) {
            given.remove(setting);
        } else {
            given.put(setting, word);
        }
    }

    /** Whether a file is still to be read. */
    boolean hasSourcesAhead() {
        return sourcesAhead;
    }

    /** Sets an attribute, or with null resets it, on the frames that there are and on those that are read later. */
    public void set(String attribute, @Nullable Object value) {
        Assignment assignment = assignment(attribute, value);
        if (value == null && !assignment.isSetting()) {
            forget(assignment.name());
            return;
        }
        settings = settings.with(List.of(assignment));
        frames = assignment.applyTo(frames);
        if (assignment.isSetting() && !assignment.isGlobal() && !has("respect-parentheses")) {
            List<Outer> changed = outers.stream()
                    .map(outer -> new Outer(assignment.applyTo(outer.frames()), outer.settings(), outer.given()))
                    .toList();
            outers.clear();
            outers.addAll(changed);
        }
    }

    /** Sets an attribute on the frames that there are, and on no others. */
    public void setNow(String attribute, @Nullable Object value) {
        frames = assignment(attribute, value).applyTo(frames);
    }

    /** Stops setting an attribute on the frames that are read later. */
    public void forget(String attribute) {
        settings = settings.without(earlier -> earlier.name().equals(attribute));
    }

    /** Makes an assignment as an option of the role {@code LABEL} does. */
    void label(Assignment assignment) {
        settings = settings.with(List.of(assignment));
        frames = sourcesAhead ? frames : assignment.applyTo(frames);
    }

    static Assignment assignment(String attribute, @Nullable Object value) {
        return Assignment.of(Collections.singletonMap(attribute, value)).get(0);
    }

    /** The images in a file, which are not added to any list. */
    public List<Image> read(String name) {
        String scenes = given("scenes");
        List<String> names = List.of(scenes != null && name.contains("%") ? name + "[" + scenes + "]" : name);
        return has("ping") ? Loader.ping(names, settings) : Loader.read(names, settings);
    }

    /** What a word gives a parameter: itself, or for an image the frames of the file that it names. */
    Object value(ParameterSpec parameter, String word) {
        if (!parameter.takesImages()) {
            return word;
        }
        List<Image> read = read(word);
        return (FrameHolder) () -> read;
    }

    /** Writes the innermost list. */
    public void write(String name) {
        String scene = given("scene");
        int first = scene == null ? 0 : Integer.parseInt(scene);
        within(
                name,
                () -> Output.write(
                        ListedImage.map(frames(1), frame -> frame.image().with(Keys.SCENE, first + frame.index())),
                        name));
    }

    /** Puts the result of an operator in place of the frames, or of the {@code -region} of each. */
    public void operate(String operator, Map<String, ?> arguments) {
        OperatorSpec spec = Objects.requireNonNull(Catalog.operator(operator));
        Object bound = spec.bind(Arguments.of(arguments));
        if (spec.kind() == OperatorSpec.Kind.PRODUCER && frames.size() > 1) {
            replace(Application.of(bound, frames));
        } else {
            inRegion(parts -> Application.of(bound, parts));
        }
    }

    /** Sets an attribute as an operator would. One that changes the pixels does so in the {@code -region}. */
    void change(String attribute, @Nullable Object value) {
        Assignment assignment = assignment(attribute, value);
        if (Set.of("alpha", "monochrome").contains(attribute)) {
            inRegion(assignment::applyTo);
        } else {
            replace(assignment.applyTo(frames(1)));
        }
    }

    private void inRegion(UnaryOperator<List<Image>> change) {
        String region = given("region");
        if (region == null) {
            replace(change.apply(frames(1)));
        } else {
            Geometry area = Geometry.parse(region);
            replace(Application.withParts(frames, area, change.apply(Application.parts(frames(1), area))));
        }
    }

    /** The same for an operator that has a {@code channel} parameter, which takes the {@code -channel} setting. */
    public void operateOnChannels(String operator, Map<String, ?> arguments) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(arguments);
        all.putIfAbsent("channel", given("channel"));
        operate(operator, all);
    }

    /** Runs {@code change} on each frame as if it were alone in the list. */
    void forEachFrame(Consumer<ListedImage> change) {
        List<Image> all = frames(1);
        List<Image> changed = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            frames = List.of(all.get(i));
            change.accept(new ListedImage(all, i));
            changed.addAll(frames);
        }
        replace(changed);
    }

    /** Takes the last frame off the list, as the value of an image parameter. At least one other must stay. */
    public FrameHolder takeLast() {
        List<Image> last = List.of(frames(2).get(frames.size() - 1));
        frames = frames.subList(0, frames.size() - 1);
        return () -> last;
    }

    void open() {
        outers.push(new Outer(frames, settings, new HashMap<>(given)));
        frames = List.of();
    }

    void close() {
        Outer outer = outers.pop();
        List<Image> inner = frames;
        if (has("respect-parentheses")) {
            Settings inside = settings;
            inner = inner.stream()
                    .map(frame -> inside.undone(frame, outer.settings()))
                    .toList();
            settings = outer.settings();
            given = outer.given();
        }
        note("region", outer.given().get("region"));
        frames = outer.frames();
        append(inner);
    }

    /** The list that {@code -clone} copies from: the one outside the parenthesis, or without any the only one. */
    List<Image> clonable() {
        List<Image> source = outers.isEmpty() ? frames : outers.getFirst().frames();
        return source.stream()
                .map(frame -> frame.withAttributes(
                        frame.attributes().withAll(settings.attributes().settings())))
                .toList();
    }

    void end() {
        ended = true;
    }

    /** Whether {@code -exit} has stopped the command. */
    public boolean hasEnded() {
        return ended;
    }
}
