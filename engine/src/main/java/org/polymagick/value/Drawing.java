package org.polymagick.value;

import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;

/**
 * Builds a drawing for {@code Draw}: {@code new Drawing().fill("gold").circle(50, 50, 50, 10)}. Each method adds a command
 * and returns this drawing, which is for one thread. A setting holds for what follows it; angles are degrees clockwise.
 * Texts and names are never read as commands. What is wrong with a value is reported when the drawing is drawn.
 */
public final class Drawing {
    private MvgText mvg = new MvgText();
    private boolean relative;

    /** A drawing that starts with those MVG commands. */
    public static Drawing parse(String commands) {
        Drawing drawing = new Drawing();
        drawing.mvg.verbatim(commands);
        return drawing;
    }

    /** A text in the quotes that keep it one word of MVG, whatever it holds. */
    public static String quote(String text) {
        return MvgText.quote(text);
    }

    /** Paints one pixel with the fill. */
    public Drawing point(double x, double y) {
        return add("point", x, y);
    }

    /** A straight line. */
    public Drawing line(double x1, double y1, double x2, double y2) {
        return add("line", x1, y1, x2, y2);
    }

    /** A rectangle, by opposite corners. */
    public Drawing rectangle(double x1, double y1, double x2, double y2) {
        return add("rectangle", x1, y1, x2, y2);
    }

    /** A rectangle whose corners have those radii. */
    public Drawing roundRectangle(double x1, double y1, double x2, double y2, double rx, double ry) {
        return add("roundRectangle", x1, y1, x2, y2, rx, ry);
    }

    /** A circle, by its centre and a point on its rim. */
    public Drawing circle(double x, double y, double rimX, double rimY) {
        return add("circle", x, y, rimX, rimY);
    }

    /** An ellipse, by its centre and radii, between two angles. */
    public Drawing ellipse(double x, double y, double rx, double ry, double start, double end) {
        return add("ellipse", x, y, rx, ry, start, end);
    }

    /** The ellipse in a box, between two angles. */
    public Drawing arc(double x1, double y1, double x2, double y2, double start, double end) {
        return add("arc", x1, y1, x2, y2, start, end);
    }

    /** Lines through points, given as x and y in turn. */
    public Drawing polyline(double... points) {
        return add("polyline", points);
    }

    /** The same, closed. */
    public Drawing polygon(double... points) {
        return add("polygon", points);
    }

    /** One Bezier curve of three or more points. */
    public Drawing bezier(double... points) {
        return add("bezier", points);
    }

    /** A path from SVG path data. */
    public Drawing path(String data) {
        return add("path", data);
    }

    /** Starts a path, or a further part of the one that is being built. Any command but a segment ends it. */
    public Drawing moveTo(double x, double y) {
        return segment('M', x, y);
    }

    /** A straight segment. */
    public Drawing lineTo(double x, double y) {
        return segment('L', x, y);
    }

    /** A level segment. */
    public Drawing horizontalTo(double x) {
        return segment('H', x);
    }

    /** An upright segment. */
    public Drawing verticalTo(double y) {
        return segment('V', y);
    }

    /** A cubic segment, by two control points and its end. */
    public Drawing curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        return segment('C', x1, y1, x2, y2, x, y);
    }

    /** A cubic segment that goes on smoothly from the last. */
    public Drawing smoothCurveTo(double x2, double y2, double x, double y) {
        return segment('S', x2, y2, x, y);
    }

    /** A quadratic segment, by its control point and its end. */
    public Drawing quadraticTo(double x1, double y1, double x, double y) {
        return segment('Q', x1, y1, x, y);
    }

    /** A quadratic segment that goes on smoothly from the last. */
    public Drawing smoothQuadraticTo(double x, double y) {
        return segment('T', x, y);
    }

    /** A segment of an ellipse that is turned by an angle: one of the four that reach the end. */
    public Drawing arcTo(double rx, double ry, double angle, boolean large, boolean clockwise, double x, double y) {
        return segment('A', rx, ry, angle, large ? 1 : 0, clockwise ? 1 : 0, x, y);
    }

    /** A segment back to the last {@link #moveTo}. */
    public Drawing closePath() {
        return segment('Z');
    }

    /** Gives pixels the fill colour. */
    public Drawing color(double x, double y, PaintMethod method) {
        return add("color", x, y, method);
    }

    /** Gives pixels the fill's alpha. */
    public Drawing alpha(double x, double y, PaintMethod method) {
        return add("alpha", x, y, method);
    }

    /** Writes a text, in which no character has a special meaning. */
    public Drawing text(double x, double y, String text) {
        return add("text", x, y, text);
    }

    /** Places an image file in a box, of which a side of 0 is the image's own. */
    public Drawing image(Compose compose, double x, double y, double width, double height, Path file) {
        return add("image", compose, x, y, width, height, file.toUri());
    }

    /** The same for an encoded image, as {@code ImageToBlob} gives it. */
    public Drawing image(Compose compose, double x, double y, double width, double height, byte[] blob) {
        return add(
                "image",
                compose,
                x,
                y,
                width,
                height,
                "data:;base64," + Base64.getEncoder().encodeToString(blob));
    }

    /** Applies a matrix to what follows. */
    public Drawing affine(double sx, double rx, double ry, double sy, double tx, double ty) {
        return add("affine", sx, rx, ry, sy, tx, ty);
    }

    /** Moves what follows. */
    public Drawing translate(double x, double y) {
        return add("translate", x, y);
    }

    /** Scales what follows. */
    public Drawing scale(double x, double y) {
        return add("scale", x, y);
    }

    /** Turns what follows. */
    public Drawing rotate(double angle) {
        return add("rotate", angle);
    }

    /** Leans upright lines. */
    public Drawing skewX(double angle) {
        return add("skewX", angle);
    }

    /** Leans level lines. */
    public Drawing skewY(double angle) {
        return add("skewY", angle);
    }

    /** The box that shows, which is also the size of an MVG file. */
    public Drawing viewbox(double x1, double y1, double x2, double y2) {
        return add("viewbox", x1, y1, x2, y2);
    }

    /** The colour of insides, or {@code url(#name)} for a pattern or a gradient. */
    public Drawing fill(String paint) {
        return set("fill", paint);
    }

    /** The colour of insides. */
    public Drawing fill(Color color) {
        return set("fill", color);
    }

    /** The colour of outlines, or {@code url(#name)} for a pattern or a gradient. */
    public Drawing stroke(String paint) {
        return set("stroke", paint);
    }

    /** The colour of outlines. */
    public Drawing stroke(Color color) {
        return set("stroke", color);
    }

    /** Scales the opacity of all that follows, by 0 to 1. */
    public Drawing opacity(double share) {
        return set("opacity", share);
    }

    /** The opacity of insides. */
    public Drawing fillOpacity(double share) {
        return set("fill-opacity", share);
    }

    /** The opacity of outlines. */
    public Drawing strokeOpacity(double share) {
        return set("stroke-opacity", share);
    }

    /** What is inside a shape. */
    public Drawing fillRule(FillRule rule) {
        return set("fill-rule", rule);
    }

    /** The colour that stops {@link PaintMethod#FILL_TO_BORDER}. */
    public Drawing borderColor(Color color) {
        return set("border-color", color);
    }

    /** The width of outlines. */
    public Drawing strokeWidth(double width) {
        return set("stroke-width", width);
    }

    /** How outlines end. */
    public Drawing lineCap(LineCap cap) {
        return set("stroke-linecap", cap);
    }

    /** How outlines turn corners. */
    public Drawing lineJoin(LineJoin join) {
        return set("stroke-linejoin", join);
    }

    /** The longest miter, in widths of the outline. */
    public Drawing miterLimit(double limit) {
        return set("stroke-miterlimit", limit);
    }

    /** The lengths of dashes and gaps in turn; none for a solid outline. */
    public Drawing dashes(double... lengths) {
        return set("stroke-dasharray", lengths.length == 0 ? "none" : lengths);
    }

    /** How far into the dashes an outline starts. */
    public Drawing dashOffset(double offset) {
        return set("stroke-dashoffset", offset);
    }

    /** Whether shapes have smooth edges. */
    public Drawing antialias(boolean smooth) {
        return set("stroke-antialias", smooth);
    }

    /** Limits what follows to a clip path. */
    public Drawing clipPath(String name) {
        return set("clip-path", name);
    }

    /** What is inside a clip path. */
    public Drawing clipRule(FillRule rule) {
        return set("clip-rule", rule);
    }

    /** What a clip path's coordinates measure. */
    public Drawing clipUnits(CoordinateUnits units) {
        return set("clip-units", units);
    }

    /** The side that text and images are placed from. */
    public Drawing gravity(Gravity gravity) {
        return set("gravity", gravity);
    }

    /** The font, by name or file. */
    public Drawing font(String font) {
        return set("font", font);
    }

    /** The font's family. */
    public Drawing fontFamily(String family) {
        return set("font-family", family);
    }

    /** The size of text, in points. */
    public Drawing fontSize(double points) {
        return set("font-size", points);
    }

    /** The pixels in an inch of text. */
    public Drawing fontResolution(Density density) {
        return set("density", density);
    }

    /** How wide the font is. */
    public Drawing fontStretch(FontStretch stretch) {
        return set("font-stretch", stretch);
    }

    /** Whether the font leans. */
    public Drawing fontStyle(FontStyle style) {
        return set("font-style", style);
    }

    /** How heavy the font is: 400 is normal, 700 bold. */
    public Drawing fontWeight(int weight) {
        return set("font-weight", weight);
    }

    /** The part of a line that lies at its point. */
    public Drawing textAlign(TextAlign align) {
        return set("text-align", align);
    }

    /** Whether text has smooth edges. */
    public Drawing textAntialias(boolean smooth) {
        return set("text-antialias", smooth);
    }

    /** A line along text. */
    public Drawing textDecoration(TextDecoration decoration) {
        return set("decorate", decoration);
    }

    /** The direction of text. */
    public Drawing textDirection(TextDirection direction) {
        return set("direction", direction);
    }

    /** The colour behind text. */
    public Drawing textUnderColor(Color color) {
        return set("text-undercolor", color);
    }

    /** Pixels added between letters. */
    public Drawing kerning(double pixels) {
        return set("kerning", pixels);
    }

    /** Pixels added between lines. */
    public Drawing interlineSpacing(double pixels) {
        return set("interline-spacing", pixels);
    }

    /** The width of a space. */
    public Drawing interwordSpacing(double pixels) {
        return set("interword-spacing", pixels);
    }

    /** Opens a block whose settings and transforms end at its {@link #pop}. */
    public Drawing push() {
        return open("graphic-context");
    }

    /** Opens a block that only holds definitions. */
    public Drawing pushDefs() {
        return open("defs");
    }

    /** Opens the shapes of a clip path. */
    public Drawing pushClipPath(String name) {
        return open("clip-path", name);
    }

    /** Opens one cell of a pattern. */
    public Drawing pushPattern(String name, double x, double y, double width, double height) {
        return open("pattern", name, x, y, width, height);
    }

    /** Opens the stops of a gradient along a line. */
    public Drawing pushLinearGradient(String name, double x1, double y1, double x2, double y2) {
        return open("gradient", name, "linear", x1, y1, x2, y2);
    }

    /** Opens the stops of a gradient out from a centre. */
    public Drawing pushRadialGradient(String name, double x, double y, double radius) {
        return open("gradient", name, "radial", x, y, x, y, radius);
    }

    /** A gradient's colour at an offset from 0 to 1. */
    public Drawing stop(String color, double offset) {
        return add("stop-color", color, offset);
    }

    /** A remark in the MVG, which draws nothing. */
    public Drawing comment(String remark) {
        return add("# " + remark.replaceAll("\\R", "\n# "));
    }

    /** Closes the block that was opened last. */
    public Drawing pop() {
        mvg.pop();
        return this;
    }

    /** Whether the points of later segments are offsets from the end of the segment before. */
    public Drawing relative(boolean offsets) {
        relative = offsets;
        return this;
    }

    /** Ends the path that is being built, so that the next {@link #moveTo} starts another. */
    public Drawing endPath() {
        mvg.endPath();
        return this;
    }

    /** The value that a method has given to a setting, by its name in MVG such as {@code stroke-width}. */
    public Optional<String> get(String setting) {
        return mvg.get(setting);
    }

    /** A drawing with the same commands, which goes its own way from here. */
    public Drawing copy() {
        Drawing copy = new Drawing().relative(relative);
        copy.mvg = mvg.copy();
        return copy;
    }

    /** Removes every command. */
    public Drawing clear() {
        mvg = new MvgText();
        return relative(false);
    }

    /** The commands as MVG. */
    @Override
    public String toString() {
        return mvg.toString();
    }

    private Drawing add(String word, Object... arguments) {
        mvg.command(word, arguments);
        return this;
    }

    private Drawing set(String word, Object value) {
        mvg.set(word, value);
        return this;
    }

    private Drawing open(String block, Object... arguments) {
        mvg.push(block, arguments);
        return this;
    }

    private Drawing segment(char letter, double... numbers) {
        mvg.segment(relative ? Character.toLowerCase(letter) : letter, numbers);
        return this;
    }
}
