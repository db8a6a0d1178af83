package org.polymagick.internal.kernel.vector;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Color;
import org.polymagick.value.CoordinateUnits;
import org.polymagick.value.FillRule;
import org.polymagick.value.Gravity;
import org.polymagick.value.Interpolation;
import org.polymagick.value.LineCap;
import org.polymagick.value.LineJoin;
import org.polymagick.value.PaintMethod;

/** MVG's primitives and settings: for each word, how its arguments are read and what it then does. */
final class Commands {
    private static final Pattern URL = Pattern.compile("(?is)url\\((.*)\\)");

    private final Map<String, Function<Cursor, Consumer<Painter>>> readers = new HashMap<>();
    private final List<String> words = new ArrayList<>(List.of("push", "pop"));

    Commands() {
        primitives();
        transforms();
        paints();
        strokes();
        Inscription.declare(this);
    }

    /** Reads the arguments of the command that the cursor has just passed. */
    Consumer<Painter> read(String word, Cursor in) {
        Function<Cursor, Consumer<Painter>> reader = readers.get(Names.key(word));
        if (reader == null) {
            throw in.fault("'" + word + "' is not a drawing command" + Names.suggestion(word, words, ""));
        }
        return reader.apply(in);
    }

    /** Declares a command under each of the names, which have spaces between them. */
    void command(String names, Function<Cursor, Consumer<Painter>> reader) {
        for (String name : names.split(" ", -1)) {
            words.add(name);
            readers.put(Names.key(name), reader);
        }
    }

    <T> void setting(String names, Function<Cursor, T> argument, BiConsumer<Context, T> change) {
        command(names, in -> {
            T value = argument.apply(in);
            return painter -> change.accept(painter.context(), value);
        });
    }

    <T> void attribute(String names, Function<Cursor, T> argument, Key<T> key) {
        setting(names, argument, (c, value) -> c.settings = c.settings.with(key, value));
    }

    /** More coordinates after one figure's give another, as in the 1999 guide. */
    private void repeatable(String names, Function<Cursor, Consumer<Painter>> reader) {
        command(names, in -> {
            List<Consumer<Painter>> all = new ArrayList<>();
            do {
                all.add(reader.apply(in));
            } while (in.hasNumber());
            return painter -> all.forEach(each -> each.accept(painter));
        });
    }

    private void figure(String names, Function<Cursor, Shape> reader) {
        repeatable(names, in -> {
            Shape shape = reader.apply(in);
            return painter -> painter.figure(shape);
        });
    }

    private void primitives() {
        figure("line", Figures::line);
        figure("rectangle fillRectangle", Figures::rectangle);
        figure("roundRectangle", Figures::roundRectangle);
        figure("circle fillCircle", Figures::circle);
        figure("ellipse fillEllipse", Figures::ellipse);
        figure("arc", Figures::arc);
        figure("polyline", Figures::polyline);
        figure("polygon fillPolygon", Figures::polygon);
        figure("bezier", Figures::bezier);
        figure("path", in -> PathData.parse(in.quoted("path data")));
        repeatable("point", in -> {
            double[] p = in.numbers(2);
            return painter -> painter.point(p[0], p[1]);
        });
        command("color", in -> new Repaint(in.number(), in.number(), in.keyword(PaintMethod.values()), false));
        command("alpha matte", in -> new Repaint(in.number(), in.number(), in.keyword(PaintMethod.values()), true));
        command("image", Inset::read);
        command("use", in -> {
            String name = reference(in);
            return painter -> painter.group(painter.performance().group(name));
        });
    }

    private void transforms() {
        transform("affine", in -> new AffineTransform(in.numbers(6)));
        transform("translate", in -> AffineTransform.getTranslateInstance(in.number(), in.number()));
        transform("scale", in -> {
            double across = in.number();
            return AffineTransform.getScaleInstance(across, in.hasNumber() ? in.number() : across);
        });
        transform("rotate", in -> AffineTransform.getRotateInstance(Math.toRadians(in.number() % 360)));
        transform("skewX", in -> Transforms.skew(in.number(), 0));
        transform("skewY", in -> Transforms.skew(0, in.number()));
        attribute("gravity", in -> in.keyword(Gravity.values()), Keys.GRAVITY);
        setting("compliance", in -> in.either("SVG", "MVG"), (c, exact) -> c.exact = exact);
        setting("clip-rule", in -> in.keyword(FillRule.values()), (c, rule) -> c.clipRule = rule);
        setting("clip-units", in -> in.keyword(CoordinateUnits.values()), (c, units) -> c.clipUnits = units);
        command("clip-path", in -> {
            String name = reference(in);
            return painter -> painter.clipTo(name);
        });
        command("viewbox", in -> new View(Figures.rectangle(in)));
    }

    /** The command {@code viewbox}, which also tells a file's size. */
    record View(Rectangle2D box) implements Consumer<Painter> {
        @Override
        public void accept(Painter painter) {
            painter.view(box);
        }
    }

    private void transform(String name, Function<Cursor, AffineTransform> reader) {
        setting(name, reader, Context::concatenate);
    }

    private void paints() {
        setting("fill", Commands::pigment, Context::fillWith);
        setting("stroke", Commands::pigment, Context::strokeWith);
        setting("opacity", Cursor::share, (c, share) -> c.opacity *= share);
        setting("fill-opacity", Cursor::share, (c, share) -> c.fillOpacity = share);
        setting("stroke-opacity", Cursor::share, (c, share) -> c.strokeOpacity = share);
        setting("fill-rule", in -> in.keyword(FillRule.values()), (c, rule) -> c.fillRule = rule);
        setting("border-color", Commands::color, (c, color) -> c.border = color);
        setting("interpolate", in -> in.keyword(Interpolation.values()), (c, method) -> c.interpolation = method);
    }

    private void strokes() {
        setting("stroke-width linewidth", Cursor::length, (c, width) -> c.pen.width = width);
        setting("stroke-antialias", Cursor::truth, (c, smooth) -> c.antialias = smooth);
        setting("stroke-linecap", in -> in.keyword(LineCap.values()), (c, cap) -> c.pen.cap = cap);
        setting("stroke-linejoin", in -> in.keyword(LineJoin.values()), (c, join) -> c.pen.join = join);
        setting("stroke-miterlimit", Cursor::length, (c, limit) -> c.pen.miterLimit = limit);
        setting("stroke-dasharray", Commands::dashes, (c, dashes) -> c.pen.dashes = dashes);
        setting("stroke-dashoffset", Cursor::number, (c, offset) -> c.pen.dashOffset = offset);
    }

    private static double[] dashes(Cursor in) {
        List<Double> lengths = new ArrayList<>();
        while (in.hasNumber()) {
            lengths.add(in.length());
        }
        if (lengths.isEmpty() && !in.word("lengths or none").equalsIgnoreCase("none")) {
            throw in.fault("expected lengths or none");
        }
        return lengths.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static Color color(Cursor in) {
        return in.value("a colour", Color::parse);
    }

    private static Pigment pigment(Cursor in) {
        return in.value("a colour or url(#name)", word -> {
            Matcher url = URL.matcher(word);
            if (!url.matches()) {
                return new Pigment.Plain(Color.parse(word));
            }
            String name = url.group(1);
            return name.startsWith("#") ? new Pigment.Defined(name.substring(1)) : new Pigment.Named(name);
        });
    }

    /** {@code url(#name)}, {@code #name} or the name by itself. */
    private static String reference(Cursor in) {
        String word = in.word("a name");
        Matcher url = URL.matcher(word);
        String name = url.matches() ? url.group(1) : word;
        return name.startsWith("#") ? name.substring(1) : name;
    }
}
