package org.polymagick.internal.argv;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.IndirectText;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Decimals;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;

/** The options whose words do not map one to one onto an operator's parameters. */
enum IrregularOperator implements Option {
    ANNOTATE("-annotate degrees+x+y text", "Writes a text, turned or with two angles slanted, at that offset."),
    CDL("-cdl file", "Grades the picture by the ASC colour decision list in a file."),
    COLOR_THRESHOLD("-color-threshold start-stop", "Makes the colours between two white, and the others black."),
    COMPOSITE(
            "-composite", "Lays the second image on the first by -compose, -gravity and -geometry; a third is a mask."),
    CROP("-crop geometry", "Keeps a rectangle, or without an offset cuts tiles; 0x0 trims."),
    DECIPHER("-decipher file", "Undoes -encipher, with the passphrase in a file."),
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
    COMMON_MAP("+map", "Gives all the images one palette."),
    COMMON_REMAP("+remap", "The same."),
    MORPHOLOGY("-morphology method:iterations kernel", "Grows, shrinks, finds or measures shapes."),
    NOISE("-noise [radius]", "Reduces noise."),
    RANDOM_THRESHOLD("-random-threshold lowxhigh", "Makes each sample full or empty by chance."),
    ROTATE("-rotate degrees", "Turns clockwise; with > only a wide image, and with < only a tall one."),
    SPARSE_COLOR("-sparse-color method x,y,color…", "Fills the picture with a blend of colours at points."),
    STEREO("-stereo offset", "Makes an anaglyph of the last two images.");

    private static final Pattern QUOTED_TEXT =
            Pattern.compile("(?is)(\\btext\\s[-+\\d.,\\se]*+)(['\"])((?:(?!\\2)[^\\\\]|\\\\.){0,4000}+)\\2");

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
            case ANNOTATE -> annotate(session, first, arguments.get(1));
            case CDL -> session.operate("ColorDecisionList", Map.of("color-correction-collection", fileText(first)));
            case COLOR_THRESHOLD ->
                session.operateOnChannels("ColorThreshold", colors(first, "start-color", "stop-color"));
            case COMPOSITE -> Compositing.run(session);
            case CROP -> crop(session, first);
            case DECIPHER -> session.operate("Decipher", Map.of("passphrase", fileText(first)));
            case DRAW -> draw(session, first);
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

    /** The settings that {@code -draw} and {@code -annotate} share. */
    private static Map<String, @Nullable Object> painting(Session session, String tileParameter) {
        Map<String, @Nullable Object> values = new HashMap<>();
        String tile = session.given("tile");
        if (tile != null) {
            List<Image> read = session.read(tile);
            values.put(tileParameter, (FrameHolder) () -> read);
        }
        values.put("affine", session.given("affine"));
        return values;
    }

    private static void annotate(Session session, String place, String text) {
        Matcher parts = Pattern.compile("(?:(-?[\\d.]+)(?:[x,](-?[\\d.]+))?)?((?:[-+]+[\\d.]+){2})?")
                .matcher(place);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + place + "' is not a place such as +10+20, 45 or 0x20+5+5");
        }
        Map<String, @Nullable Object> values = painting(session, "fill-pattern");
        if (parts.group(2) == null) {
            values.put("rotate", parts.group(1));
        } else {
            double across = Math.toRadians(Decimals.parse(parts.group(1)));
            double down = Math.toRadians(Decimals.parse(parts.group(2)));
            values.put("affine", List.of(Math.cos(across), Math.sin(across), -Math.sin(down), Math.cos(down), 0, 0));
        }
        values.put("geometry", parts.group(3));
        values.put("align", session.given("align"));
        values.put("encoding", session.given("encoding"));
        values.put("text", text);
        session.operate("Annotate", values);
    }

    private static void draw(Session session, String argument) {
        String commands = IndirectText.resolve(argument);
        Map<String, @Nullable Object> values = painting(session, "tile");
        if (!commands.contains("%")) {
            values.put("vector-graphics", commands);
            session.operate("Draw", values);
            return;
        }
        session.forEachFrame(frame -> {
            values.put("vector-graphics", QUOTED_TEXT.matcher(commands).replaceAll(text -> filled(text, frame)));
            session.operate("Draw", values);
        });
    }

    /** The quoted text with each escape filled in. What an escape gives cannot end the quote. */
    private static String filled(MatchResult text, ListedImage frame) {
        String body = Pattern.compile("%(?:\\[[^]]*]|.)")
                .matcher(text.group(3))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        Escapes.template(escape.group()).textFor(frame).replaceAll("[\\\\'\"]", "\\\\$0")));
        return Matcher.quoteReplacement(text.group(1) + text.group(2) + body + text.group(2));
    }

    private static void crop(Session session, String geometry) {
        if (geometry.equals("0x0")) {
            session.operate("Trim", Map.of());
        } else {
            session.operate("CropToTiles", Map.of("geometry", geometry));
        }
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
                && !new File(name).exists()) {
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
        String[] pair = text.split("[,-](?![^(]*\\))", -1);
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
        for (String item : Literal.restore(IndirectText.resolve(points)).strip().split("[\\s,]+(?![^(]*\\))", -1)) {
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
