package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.IndirectText;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.text.Decimals;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** The options whose words do not map one to one onto an operator's parameters. */
enum IrregularOperator implements Option {
    ANNOTATE("-annotate degrees+x+y text", "Writes a text, turned or with two angles slanted, at that offset."),
    CDL("-cdl file", "Grades the picture by the ASC colour decision list in a file."),
    CLIP_MASK("-clip-mask file", "The same as -mask."),
    COLOR_MATRIX("-color-matrix matrix", "Mixes the channels through a matrix, which may start with its size: 6x3:."),
    COLOR_THRESHOLD("-color-threshold start-stop", "Makes the colours between two white, and the others black."),
    COMPOSITE(
            "-composite", "Lays the second image on the first by -compose, -gravity and -geometry; a third is a mask."),
    CONVOLVE("-convolve kernel", "Weights each pixel's neighbours by a kernel, scaled so that it sums to 1."),
    COPY("-copy geometry offset", "Copies a rectangle of the last image to that offset in the first."),
    CROP("-crop geometry", "Keeps a rectangle, or without an offset cuts tiles; 0x0 trims."),
    DECIPHER("-decipher file", "Undoes -encipher, with the passphrase in a file."),
    DISTORT("-distort method points", "Moves the pixels by a method such as SRT, Perspective or Resize."),
    DISTORT_TO_FIT("+distort method points", "The same, on a canvas that fits the result."),
    DRAW("-draw vector-graphics", "Draws MVG commands; quoted text may hold % escapes."),
    EMBOSS("-emboss [radius]", "Embosses the picture."),
    ENCIPHER("-encipher file", "Turns the pixels into noise, with the passphrase in a file."),
    GEOMETRY("-geometry geometry", "The offset and size for -composite; a size alone resizes the images."),
    NO_GEOMETRY("+geometry", "Takes back that offset."),
    IDENTIFY("-identify", "Prints what info: would write."),
    LAYER("-layer channel", "Replaces each image by one of its channels."),
    LEVEL("-level black,white,gamma", "Stretches the levels; the old order black,gamma,white is told by its numbers."),
    LEVEL_COLORS("-level-colors black,white", "Makes those colours black and white."),
    LEVEL_TO_COLORS("+level-colors black,white", "Makes black and white those colours."),
    MAP("-map file", "The same as -remap; the name of a standard X colormap gives a warning."),
    MASK("-mask file", "Protects from later operators the pixels where that image is white."),
    COMMON_MAP("+map", "Gives all the images one palette."),
    COMMON_REMAP("+remap", "The same."),
    MORPHOLOGY("-morphology method:iterations kernel", "Grows, shrinks, finds or measures shapes."),
    NOISE("-noise [radius]", "Reduces noise."),
    RANDOM_THRESHOLD("-random-threshold lowxhigh", "Makes each sample full or empty by chance."),
    RECOLOR("-recolor matrix", "The same as -color-matrix."),
    ROTATE("-rotate degrees", "Turns clockwise; with > only a wide image, and with < only a tall one."),
    SPARSE_COLOR("-sparse-color method x,y,color…", "Fills the picture with a blend of colours at points."),
    STEREO("-stereo offset", "Makes an anaglyph of the last two images."),
    WRITE_MASK("-write-mask file", "The same as -mask.");

    private final String usage;
    private final String help;

    IrregularOperator(String usage, String help) {
        this.usage = usage;
        this.help = help;
    }

    @Override
    public String usage() {
        return usage;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public Role role() {
        return this == NO_GEOMETRY ? Role.SETTING : Role.OPERATOR;
    }

    @Override
    public boolean takes(String word) {
        return (this == EMBOSS || this == NOISE) && word.matches("[\\d.x]+");
    }

    @Override
    public boolean usesChannels() {
        return switch (this) {
            case COLOR_THRESHOLD,
                    COMPOSITE,
                    CONVOLVE,
                    LEVEL,
                    LEVEL_COLORS,
                    LEVEL_TO_COLORS,
                    MORPHOLOGY,
                    NOISE,
                    RANDOM_THRESHOLD,
                    SPARSE_COLOR -> true;
            default -> false;
        };
    }

    @Override
    public void run(Session session, List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        switch (this) {
            case ANNOTATE -> Painting.annotate(session, first, arguments.get(1));
            case CDL -> session.operate("ColorDecisionList", Map.of("color-correction-collection", fileText(first)));
            case COLOR_THRESHOLD ->
                session.operateOnChannels("ColorThreshold", colors(first, "start-color", "stop-color"));
            case COMPOSITE -> Compositing.run(session);
            case COLOR_MATRIX, RECOLOR -> Matrices.recolor(session, first);
            case CONVOLVE -> Matrices.convolve(session, first);
            case COPY -> Compositing.copy(session, first, arguments.get(1));
            case DISTORT, DISTORT_TO_FIT -> distort(session, first, arguments.get(1), this == DISTORT_TO_FIT);
            case MASK, CLIP_MASK, WRITE_MASK -> Compositing.protect(session, first);
            case CROP -> crop(session, first);
            case DECIPHER -> session.operate("Decipher", Map.of("passphrase", fileText(first)));
            case DRAW -> Painting.draw(session, first);
            case EMBOSS -> session.operate("Emboss", first.isEmpty() ? Map.of() : Map.of("geometry", first));
            case ENCIPHER -> session.operate("Encipher", Map.of("passphrase", fileText(first)));
            case GEOMETRY -> geometry(session, first);
            case NO_GEOMETRY -> session.note("geometry", null);
            case IDENTIFY -> identify(session);
            case LAYER -> session.operate("Separate", Map.of("channel", first));
            case LEVEL -> session.operateOnChannels("Level", Map.of("levels", levels(first)));
            case LEVEL_COLORS, LEVEL_TO_COLORS -> {
                Map<String, Object> values = new HashMap<>(colors(first, "black-point", "white-point"));
                values.put("invert", this == LEVEL_TO_COLORS);
                session.operateOnChannels("LevelColors", values);
            }
            case MAP -> map(session, first);
            case COMMON_MAP, COMMON_REMAP -> session.operate("Quantize", Map.of("global", true));
            case MORPHOLOGY -> {
                String[] method = first.split(":", 2);
                session.operateOnChannels(
                        "Morphology",
                        Map.of(
                                "method",
                                method[0],
                                "iterations",
                                method.length > 1 ? method[1] : "1",
                                "kernel",
                                arguments.get(1)));
            }
            case NOISE ->
                session.operateOnChannels("ReduceNoise", first.isEmpty() ? Map.of() : Map.of("geometry", first));
            case RANDOM_THRESHOLD -> randomThreshold(session, first);
            case ROTATE -> rotate(session, first);
            case SPARSE_COLOR -> sparseColor(session, first, arguments.get(1));
            case STEREO -> {
                Geometry offset = Geometry.parse(first);
                session.operate("Stereo", Map.of("image", session.takeLast(), "x", offset.x(0), "y", offset.y(0)));
            }
        }
    }

    private static String fileText(String name) {
        return Literal.protect(IndirectText.read(name));
    }

    private static void crop(Session session, String geometry) {
        if (geometry.equals("0x0")) {
            session.operate("Trim", Map.of());
        } else {
            // Under a gravity, a share means one rectangle and not tiles.
            boolean placed = session.has("gravity")
                    && geometry.contains("%")
                    && !Geometry.parse(geometry).hasOffset();
            session.operate("CropToTiles", Map.of("geometry", placed ? geometry + "+0+0" : geometry));
        }
    }

    private static void distort(Session session, String method, String points, boolean bestFit) {
        if (!method.equalsIgnoreCase("Resize")) {
            session.operate("Distort", Map.of("method", method, "points", points, "best-fit", bestFit));
            return;
        }
        session.forEachFrame(frame -> {
            Size size = Geometry.parse(points).fit(frame.image().size());
            session.operate("Distort", Map.of("method", method, "points", List.of(size.width(), size.height())));
        });
    }

    private static void geometry(Session session, String text) {
        if (Geometry.parse(text).hasOffset()) {
            session.note("geometry", text);
        } else {
            session.operate("Resize", Map.of("geometry", text));
        }
    }

    private static void identify(Session session) {
        if (session.has("features") || session.has("moments") || session.has("unique")) {
            session.operate(
                    "Identify",
                    Map.of(
                            "features", Objects.requireNonNullElse(session.given("features"), "0"),
                            "moments", session.has("moments"),
                            "unique", session.has("unique")));
        } else {
            new Saver(session.frames(1)).save("info:-");
        }
    }

    private static void map(Session session, String name) {
        if (Names.isAmong(name, List.of("best", "default", "gray", "red", "green", "blue"))
                && !Scope.file(name).exists()) {
            Fault.OPTION.warn("-map " + name + " has no effect: " + InertOption.X_SERVER);
        } else {
            List<Image> palette = session.read(name);
            session.operate("Remap", Map.of("image", (FrameHolder) () -> palette));
        }
    }

    /** No gamma is above 10, and no white point at or below it. */
    private static String levels(String text) {
        String[] parts = text.split(",", -1);
        boolean old = text.matches("[\\d.]+,[\\d.]+,[\\d.]+")
                && Decimals.parse(parts[1]) <= 10
                && Decimals.parse(parts[2]) > 10;
        return old ? parts[0] + "," + parts[2] + "," + parts[1] : text;
    }

    /** Two colours with a comma or a hyphen between them, either of which may be missing; one alone stands for both. */
    private static Map<String, String> colors(String text, String firstName, String secondName) {
        String[] pair = text.split("[,-](?![^(]{0,200}\\))", -1);
        if (pair.length > 2) {
            throw new IllegalArgumentException("'" + text + "' is not two colours such as navy,gold");
        }
        String second = pair[pair.length - 1].strip();
        return Map.of(
                firstName,
                pair[0].isBlank() ? "black" : pair[0].strip(),
                secondName,
                second.isEmpty() ? "white" : second);
    }

    private static void randomThreshold(Session session, String text) {
        String[] levels = text.replace("%", "").split("[x,]", 2);
        String unit = text.contains("%") ? "%" : "";
        session.operateOnChannels(
                "RandomThreshold",
                Map.of("low", levels[0] + unit, "high", levels.length > 1 ? levels[1] + unit : "100%"));
    }

    private static void rotate(Session session, String text) {
        Map<String, String> degrees = Map.of("degrees", text.replaceAll("[<>]", ""));
        if (!text.contains(">") && !text.contains("<")) {
            session.operate("Rotate", degrees);
            return;
        }
        session.forEachFrame(frame -> {
            int wider = Integer.compare(frame.image().width(), frame.image().height());
            if (wider == (text.contains(">") ? 1 : -1)) {
                session.operate("Rotate", degrees);
            }
        });
    }

    /** A colour among the numbers stands for its value in each of the chosen channels. */
    private static void sparseColor(Session session, String method, String points) {
        Channels channels = Channels.parse(Objects.requireNonNullElse(session.given("channel"), "Default"));
        List<Object> numbers = new ArrayList<>();
        // The search for the end of a colour is bounded, or a long list would take quadratic time.
        for (String item :
                Literal.restore(IndirectText.resolve(points)).strip().split("[\\s,]+(?![^(]{0,200}\\))", -1)) {
            if (item.matches("[-+.\\d].*")) {
                numbers.add(item);
            } else {
                Color color = Color.parse(item);
                double[] values = {color.red(), color.green(), color.blue()};
                IntStream.range(0, values.length).filter(channels::hasColor).forEach(c -> numbers.add(values[c]));
                numbers.addAll(channels.hasAlpha() && !channels.isDefault() ? List.of(color.alpha()) : List.of());
            }
        }
        session.operateOnChannels("SparseColor", Map.of("method", method, "points", numbers));
    }
}
