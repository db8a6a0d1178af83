package org.polymagick.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polymagick.Magick;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.text.Names;

/** A parser of text, which is used on a small picture. */
record TextTarget(String name, List<String> examples, BiConsumer<Magick, String> use) implements Target {
    /** What would let a command loosen the rules that keep it from files, programs and the network. */
    private static final Pattern LOOSENING = Pattern.compile("allow|policy|folders|limit|cache|registry");

    static List<Target> all() {
        return List.of(
                new TextTarget(
                        "geometry",
                        List.of("10x20+3-4", "50%x25%!", "x9>", "3x2@", "16:9", "A4+0+0", "1.5e1x2^", "100@<"),
                        (image, text) -> Stream.of("Resize", "Crop", "Extent", "Border", "Chop", "Roll", "CropToTiles")
                                .forEach(operator ->
                                        Fuzzer.check(() -> image.clone().mogrify(operator, text)))),
                new TextTarget(
                        "colour",
                        List.of(
                                "navy",
                                "#f0f8",
                                "#ffff00008000",
                                "rgba(1,2,50%,0.5)",
                                "hsl(120 50% 50% / 1)",
                                "cmyka(1,2,3,4,1)",
                                "gray50",
                                "icc-color(lab,1,0,0)"),
                        (image, text) -> image.set("fill", text).colorize(Map.of("fill", text))),
                new TextTarget(
                        "fx",
                        List.of(
                                "u>0.5?red:u.g*j/h",
                                "xx=p[-1,1].r;while(xx<2,xx=xx+1);xx",
                                "(1<<2|3)%2^-e+u[0].p{i,j}.lightness",
                                "max(sin(i),hypot(u.mean,#f00))"),
                        (image, text) -> image.push(image.fx(text))),
                new TextTarget(
                        "channel-fx",
                        List.of("red<=>blue", "red;green|blue=>alpha,green=50%"),
                        (image, text) -> image.push(image.channelFx(text))),
                new TextTarget(
                        "mvg",
                        List.of(
                                "push graphic-context fill red stroke-dasharray 2 1 stroke-width 2 rotate 9 circle 4,4 6,6 pop graphic-context",
                                "path 'M1,1 C2,9 4,4 5,5 A2,3 9 1,0 7,7 Z' bezier 0,0 3,9 9,1 arc 0,0 9,9 0,90 roundRectangle 1,1 8,8 2,2",
                                "push defs push gradient g linear 0,0 9,9 stop-color red 0 pop gradient pop defs fill url(#g) polygon 0,0 9,0 5,9",
                                "push pattern p 0,0 4,4 line 0,0 3,3 pop pattern push clip-path c ellipse 4,4 3,2 0,360 pop clip-path clip-path url(#c)",
                                "font-size 7 gravity center text 0,0 'a' color 1,1 floodfill image Over 0,0 4,4 'xc:red' affine 1,0,0,1,0,0"),
                        Magick::draw),
                new TextTarget(
                        "kernel",
                        List.of(
                                "Disk:2.5",
                                "3x3+1+1>: 0,1,- 0,1,1 nan,1,-",
                                "Blur:0x1,90;Sobel:45",
                                "1,2,1,0,0,0,1,2,1",
                                "Rectangle:3x1+0+0;Corners",
                                "DoG:0,1,2"),
                        (image, text) -> Stream.of("Convolve", "Thinning", "Distance", "Dilate")
                                .forEach(method -> Fuzzer.check(
                                        () -> image.morphology(Map.of("method", method, "kernel", text))))),
                new TextTarget(
                        "escapes",
                        List.of(
                                "%wx%h %[fx:mean] \\n%%",
                                "%[pixel:p{1,1}] %[hex:u] %[EXIF:*] %[+page.x] %[pixel[1,1]] %[8BIM:1999,2998:#1]"),
                        (image, text) -> image.comment(text)),
                new TextTarget("argv", commandLines(), TextTarget::mogrify));
    }

    /** Each option, with words that suit most of them, a word to a line. */
    private static List<String> commandLines() {
        List<String> lines = new ArrayList<>(
                List.of("(\n+clone\n-flip\n)\n-geometry\n+1+1\n-composite", "xc:red\n-swap\n0,1\n+append"));
        for (Option option : Options.COMMON.all()) {
            String first = option.choices().isEmpty()
                    ? "\n2x1"
                    : "\n" + option.choices().get(option.choices().size() - 1);
            lines.add(
                    "+clone\n" + option.word() + (option.arity() > 0 ? first + "\n1".repeat(option.arity() - 1) : ""));
        }
        return lines;
    }

    private static void mogrify(Magick image, String text) {
        if (!LOOSENING.matcher(Names.key(text)).find()) {
            image.mogrify(List.of(text.split("\n", -1)));
        }
    }

    @Override
    public List<byte[]> seeds() {
        return examples.stream()
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    @Override
    public void feed(byte[] input, Magick image) {
        use.accept(image.read("gradient:red-none", Map.of("size", "9x8")), new String(input, StandardCharsets.UTF_8));
        if (image.size() > 0) {
            image.sync();
        }
    }
}
