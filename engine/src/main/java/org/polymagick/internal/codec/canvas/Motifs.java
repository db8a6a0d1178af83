package org.polymagick.internal.codec.canvas;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.kernel.quantize.ThresholdMap;
import org.polymagick.internal.text.Names;

/** The built-in patterns, with the names and periods that ImageMagick gives them. */
final class Motifs {
    private static final Pattern GRAY = Pattern.compile("gr[ae]y(100|\\d{1,2})");
    private static final int GRAY_SIDE = 32;
    private static final SortedMap<String, Motif> ALL = new TreeMap<>();

    static {
        ALL.put("checkerboard", new Motif(30, 30, 102, 153, (x, y) -> (x < 15) != (y < 15)));
        addLines();
        addDiagonals();
        addMasonry();
        addCells();
    }

    private Motifs() {}

    static Motif named(String name) {
        String key = Names.key(name);
        Matcher gray = GRAY.matcher(key);
        if (gray.matches()) {
            ThresholdMap map = ThresholdMap.dispersed(GRAY_SIDE);
            long dark = Math.round((1 - Integer.parseInt(gray.group(1)) / 100.0) * map.steps());
            return new Motif(GRAY_SIDE, GRAY_SIDE, (x, y) -> map.at(x, y) <= dark);
        }
        return ALL.entrySet().stream()
                .filter(entry -> Names.key(entry.getKey()).equals(key))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no pattern '" + name + "'"
                        + Names.suggestion(
                                name, ALL.keySet(), "; use gray0 to gray100, " + String.join(", ", ALL.keySet()))));
    }

    private static void addLines() {
        ALL.put("horizontal", new Motif(8, 4, (x, y) -> y == 0));
        ALL.put("vertical", new Motif(8, 8, (x, y) -> x % 4 == 3));
        ALL.put("crosshatch", new Motif(8, 4, (x, y) -> y == 0 || x % 4 == 3));
        addBothWays("horizontal2", "vertical2", new Motif(8, 8, (x, y) -> y % 2 == 0));
        addBothWays("horizontal3", "vertical3", new Motif(9, 9, (x, y) -> y % 3 == 2));
        Motif rule = new Motif(8, 8, (x, y) -> y == 3);
        addBothWays("hs_horizontal", "hs_vertical", rule);
        ALL.put("hs_cross", rule.and(rule.transposed()));
        ALL.put("horizontalsaw", new Motif(16, 8, (x, y) -> y == 3 + fold(x + 5, 8)));
        ALL.put("verticalsaw", new Motif(8, 16, (x, y) -> x == fold(y + 1, 8)));
    }

    private static void addDiagonals() {
        Motif steep = new Motif(8, 8, (x, y) -> x == y);
        ALL.put("left45", steep);
        ALL.put("right45", steep.mirrored());
        ALL.put("hs_fdiagonal", steep);
        ALL.put("hs_bdiagonal", steep.mirrored());
        ALL.put("hs_diagcross", steep.and(steep.mirrored()));
        ALL.put("crosshatch45", steep.and(new Motif(8, 8, (x, y) -> (x + y) % 8 == 4)));
        Motif shallow = new Motif(8, 4, (x, y) -> x / 2 == y);
        ALL.put("left30", shallow);
        ALL.put("right30", shallow.mirrored());
        Motif falling = new Motif(8, 4, (x, y) -> (x + 1) / 2 % 4 == y);
        ALL.put("crosshatch30", falling.and(falling.mirrored()));
    }

    private static void addMasonry() {
        Motif bricks = new Motif(16, 16, (x, y) -> y == 7 || (x == 15 && y < 8)).staggered();
        ALL.put("bricks", bricks);
        ALL.put("verticalbricks", new Motif(16, 16, (x, y) -> x == 7 || (y == 0 && x < 8)).staggered());
        addBothWays(
                "leftshingle",
                "verticalrightshingle",
                new Motif(24, 24, (x, y) -> y % 8 == 7 || x == (23 + y / 8 * 8 - y % 8 / 2) % 24));
        ALL.put("rightshingle", new Motif(24, 24, (x, y) -> y % 8 == 7 || x == 20 - y / 8 * 8 + y % 8 / 2));
        ALL.put(
                "verticalleftshingle",
                new Motif(24, 24, (x, y) -> x % 8 == 7 || y == 20 - x / 8 * 8 + (x % 8 + 1) / 2));
    }

    private static void addCells() {
        ALL.put("circles", new Motif(16, 16, (x, y) -> {
            int near = Math.min(Math.abs(x - 8), Math.abs(y - 8));
            return Math.max(Math.abs(x - 8), Math.abs(y - 8)) == Math.round(Math.sqrt(70.0 - near * near));
        }));
        ALL.put("octagons", new Motif(16, 16, (x, y) -> {
            int across = Math.abs(x - 8);
            int down = Math.abs(y - 8);
            return Math.max(Math.max(across, down), across + down - 3) == 8;
        }));
        ALL.put(
                "hexagons",
                new Motif(30, 18, (x, y) -> {
                            int across = Math.abs(x - 9);
                            int down = fold(y + 1, 18);
                            return down == 0 ? across <= 5 : down < 9 && across == 5 + (down + 1) / 2;
                        })
                        .staggered());
        ALL.put(
                "fishscales",
                new Motif(16, 8, (x, y) -> y == 3 + Math.round(Math.sqrt(2.0 * Math.min(x, 15 - x)))).staggered());
        ALL.put(
                "smallfishscales",
                new Motif(8, 8, (x, y) -> x == 0 ? y < 2 : x != 4 && y == Math.min(3, fold(x, 8) + 1)).staggered());
    }

    private static void addBothWays(String name, String transposedName, Motif motif) {
        ALL.put(name, motif);
        ALL.put(transposedName, motif.transposed());
    }

    /** The distance to the nearest multiple of the period. */
    private static int fold(int place, int period) {
        return Math.min(place % period, period - place % period);
    }
}
