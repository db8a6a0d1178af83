package org.polymagick.internal.operator.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/** The number of the object that each pixel belongs to. Objects are numbered in the order of their first pixels. */
final class Labels {
    private static final int LEFT = 1;
    private static final int UP = 2;
    private static final int UP_LEFT = 4;
    private static final int UP_RIGHT = 8;

    private final int width;
    private final int[] labels;
    private int count;

    private Labels(int width, int[] labels) {
        this.width = width;
        this.labels = labels;
        this.count = number(labels);
    }

    /** Colours are matched in parallel, and the matches are joined in a forest on the calling thread. */
    static Labels of(Image image, boolean diagonals) {
        int width = image.width();
        long area = (long) width * image.height();
        Job.current().limits().checkMemory(Integer.BYTES * area, "numbering objects");
        int[] parents = new int[Math.toIntExact(area)];
        links(image, diagonals).forEachRow((y, row) -> {
            for (int x = 0, at = y * width; x < width; x++, at++) {
                int links = Samples.toByte(row[0][x]);
                parents[at] = (links & LEFT) != 0 ? parents[at - 1] : at;
                if ((links & UP) != 0) {
                    join(parents, at, at - width);
                }
                if ((links & UP_LEFT) != 0) {
                    join(parents, at, at - width - 1);
                }
                if ((links & UP_RIGHT) != 0) {
                    join(parents, at, at - width + 1);
                }
            }
        });
        return new Labels(width, parents);
    }

    /** For each pixel, a byte whose bits say which earlier neighbours it matches. */
    private static Pixels links(Image image, boolean diagonals) {
        Shape shape = image.shape();
        Fuzz fuzz = Fuzz.of(image, null);
        return Pixels.of(
                new Stage(new Shape(shape.width(), shape.height(), 1, false, SampleType.BYTE), image.pixels()) {
                    @Override
                    protected int firstInputRow(int input, int y) {
                        return y - 1;
                    }

                    @Override
                    protected RowReader open(List<RowReader> readers) {
                        RowWindow window = new RowWindow(readers.get(0), shape.channels(), shape.width(), 2);
                        float[] pixel = new float[shape.channels()];
                        return (y, out) -> {
                            window.slide(Math.max(0, y - 1), y);
                            float[][] row = window.row(y);
                            float[][] above = window.row(Math.max(0, y - 1));
                            boolean corners = diagonals && y > 0;
                            for (int x = 0; x < shape.width(); x++) {
                                for (int c = 0; c < pixel.length; c++) {
                                    pixel[c] = row[c][x];
                                }
                                int links = x > 0 && fuzz.matches(row, x - 1, pixel) ? LEFT : 0;
                                links |= y > 0 && fuzz.matches(above, x, pixel) ? UP : 0;
                                links |= corners && x > 0 && fuzz.matches(above, x - 1, pixel) ? UP_LEFT : 0;
                                links |= corners && x + 1 < shape.width() && fuzz.matches(above, x + 1, pixel)
                                        ? UP_RIGHT
                                        : 0;
                                out[0][x] = Samples.ofByte(links);
                            }
                        };
                    }
                });
    }

    /** The lower root stays, so a parent never comes after its child. */
    private static void join(int[] parents, int a, int b) {
        int first = root(parents, a);
        int second = root(parents, b);
        parents[Math.max(first, second)] = Math.min(first, second);
    }

    private static int root(int[] parents, int start) {
        int at = start;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Replaces each parent with the number of its tree, and returns how many there are. */
    private static int number(int[] parents) {
        int trees = 0;
        for (int at = 0; at < parents.length; at++) {
            parents[at] = parents[at] == at ? trees++ : parents[parents[at]];
        }
        return trees;
    }

    int count() {
        return count;
    }

    int at(int x, int y) {
        return labels[y * width + x];
    }

    /** Merges each small object into the one that it borders most. Every round at least halves their number. */
    void absorbSmallerThan(int least) {
        while (least > 1 && count > 1) {
            Job.current().checkpoint();
            int[] areas = new int[count];
            for (int label : labels) {
                areas[label]++;
            }
            if (Arrays.stream(areas).allMatch(area -> area >= least)) {
                return;
            }
            int[] parents = IntStream.range(0, count).toArray();
            Borders borders = new Borders(areas, least);
            for (int object = 0; object < count; object++) {
                if (areas[object] < least) {
                    join(parents, object, borders.longestOf(object));
                }
            }
            count = number(parents);
            Arrays.setAll(labels, at -> parents[labels[at]]);
        }
    }

    /** For each small object, what lies across each side of its pixels. */
    private final class Borders {
        private final int[] ends;
        private final int[] neighbours;

        Borders(int[] areas, int least) {
            ends = new int[count + 1];
            Job.current().limits().checkMemory(5L * Integer.BYTES * labels.length, "merging small objects");
            forEachSide(areas, least, (object, other) -> ends[object + 1]++);
            for (int object = 0; object < count; object++) {
                ends[object + 1] += ends[object];
            }
            int[] across = new int[ends[count]];
            forEachSide(areas, least, (object, other) -> across[ends[object]++] = other);
            neighbours = across;
        }

        private void forEachSide(int[] areas, int least, Side side) {
            for (int top = 0; top < labels.length; top += width) {
                for (int at = top; at < top + width; at++) {
                    both(labels[at], labels[at > top ? at - 1 : at], areas, least, side);
                    both(labels[at], labels[top > 0 ? at - width : at], areas, least, side);
                }
            }
        }

        private static void both(int a, int b, int[] areas, int least, Side side) {
            if (a != b && areas[a] < least) {
                side.between(a, b);
            }
            if (a != b && areas[b] < least) {
                side.between(b, a);
            }
        }

        int longestOf(int object) {
            int from = object == 0 ? 0 : ends[object - 1];
            Arrays.sort(neighbours, from, ends[object]);
            int best = object;
            int longest = 0;
            int run = 0;
            for (int i = from; i < ends[object]; i++) {
                run = i > from && neighbours[i] == neighbours[i - 1] ? run + 1 : 1;
                if (run > longest) {
                    longest = run;
                    best = neighbours[i];
                }
            }
            return best;
        }
    }

    private interface Side {
        void between(int object, int other);
    }
}
