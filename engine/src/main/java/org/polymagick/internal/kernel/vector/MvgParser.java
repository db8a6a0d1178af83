package org.polymagick.internal.kernel.vector;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.value.CoordinateUnits;
import org.polymagick.value.Keyword;

/** Reads the structure of MVG: commands, and the blocks between {@code push} and {@code pop}. */
final class MvgParser {

    private static final Commands COMMANDS = new Commands();

    private final String source;
    private final Cursor in;
    private final Map<String, Definition> definitions = new HashMap<>();
    private @Nullable Rectangle2D viewbox;

    private enum Block implements Keyword {
        GRAPHIC_CONTEXT,
        DEFS,
        CLIP_PATH,
        SYMBOL,
        PATTERN,
        GRADIENT
    }

    MvgParser(String source) {
        this.source = source;
        this.in = new Cursor(source);
    }

    Mvg parse() {
        List<Step> steps = steps(null, 0);
        return new Mvg(source, steps, definitions, viewbox);
    }

    /** The steps up to the end of a block. Files often leave their last graphic contexts open. */
    private List<Step> steps(@Nullable Block open, int depth) {
        List<Step> steps = new ArrayList<>();
        while (in.hasCommand()) {
            String word = in.word("a command");
            int offset = in.mark();
            if (word.equalsIgnoreCase("pop")) {
                close(open);
                return steps;
            } else if (word.equalsIgnoreCase("push")) {
                push(offset, steps, depth + 1);
            } else {
                Consumer<Painter> action = COMMANDS.read(word, in);
                if (viewbox == null && action instanceof Commands.View view) {
                    viewbox = view.box();
                }
                steps.add(new Step(offset, action));
            }
        }
        if (open != null && open != Block.GRAPHIC_CONTEXT) {
            throw in.expected("pop " + spelling(open));
        }
        return steps;
    }

    private static String spelling(Block block) {
        return block.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void close(@Nullable Block open) {
        Block closed = in.keyword(Block.values());
        if (closed != open) {
            throw in.fault("pop " + spelling(closed) + " has no push to match"
                    + (open == null ? "" : "; " + spelling(open) + " is still open"));
        }
    }

    private void push(int offset, List<Step> steps, int depth) {
        Job.current().limits().check(Limit.NESTING, depth, "the drawing");
        Block block = in.keyword(Block.values());
        switch (block) {
            case GRAPHIC_CONTEXT -> {
                String name = in.hasQuoted() ? in.word("a name") : null;
                List<Step> inner = steps(block, depth);
                steps.add(new Step(offset, painter -> painter.group(inner)));
                if (name != null) {
                    definitions.put(name, new Definition.Group(inner));
                }
            }
            case DEFS -> steps(block, depth);
            case CLIP_PATH, SYMBOL -> definitions.put(in.word("a name"), new Definition.Group(steps(block, depth)));
            case PATTERN -> definitions.put(in.word("a name"), new Definition.Cell(cell(), steps(block, depth)));
            case GRADIENT -> definitions.put(in.word("a name"), gradient());
        }
    }

    private Rectangle2D cell() {
        Rectangle2D box = new Rectangle2D.Double(in.number(), in.number(), in.length(), in.length());
        if (box.isEmpty()) {
            throw in.fault("a pattern's width and height must be above 0");
        }
        return box;
    }

    private Definition gradient() {
        boolean radial = in.either("radial", "linear");
        double[] places = Arrays.copyOf(in.numbers(4), 5);
        places[4] = radial ? in.length() : 0;
        CoordinateUnits units = CoordinateUnits.USER_SPACE_ON_USE;
        List<Definition.Stop> stops = new ArrayList<>();
        for (String word = gradientWord(); !word.equals("pop"); word = gradientWord()) {
            switch (word) {
                case "stop-color" -> {
                    double least =
                            stops.isEmpty() ? 0 : stops.get(stops.size() - 1).offset();
                    stops.add(new Definition.Stop(Commands.color(in), Math.max(least, in.share())));
                }
                case "gradient-units" -> units = in.keyword(CoordinateUnits.values());
                default -> throw in.fault("a gradient holds only stop-color and gradient-units");
            }
        }
        close(Block.GRADIENT);
        if (stops.isEmpty()) {
            throw in.fault("the gradient has no stop-color");
        }
        return new Definition.Gradient(radial, places, units, stops);
    }

    private String gradientWord() {
        if (!in.hasCommand()) {
            throw in.expected("pop gradient");
        }
        return in.word("stop-color").toLowerCase(Locale.ROOT);
    }
}
