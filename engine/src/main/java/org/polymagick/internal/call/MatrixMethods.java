package org.polymagick.internal.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Indexed;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** Command-line options on matrices. Each call is a job of its own, and throws on an error. */
public final class MatrixMethods {
    private static final String TITLE = "mogrify";
    private static final int RGB = 3;

    private MatrixMethods() {}

    /** A grey or RGB matrix after the options, in lists and arrays where the given one has them. */
    public static Object mogrify(@Nullable Object given, @Nullable Object argv) {
        return run(argv, line -> {
            Matrix matrix = new Matrix("the matrix", given);
            Image image = stored(matrix, matrix.channels(), matrix::samples);
            return applied(line, image, matrix.channels() == 1 ? Colorspace.GRAY : Colorspace.SRGB, result -> {
                matrix.checkRoom((long) result.width() * result.height());
                List<Object> rows = new ArrayList<>();
                result.pixels().forEachRow((y, row) -> rows.add(matrix.rowLike(row, result.width())));
                return matrix.like(rows);
            });
        });
    }

    /** The same for indexes from 1 and their colormap. The type arguments must be the kinds that were given. */
    @SuppressWarnings("unchecked")
    public static <I, C> Indexed<I, C> mogrify(
            @Nullable Object indexes, @Nullable Object colors, @Nullable Object argv) {
        return (Indexed<I, C>) run(argv, line -> {
            Matrix index = new Matrix("the index matrix", indexes);
            Matrix colormap = new Matrix("the colormap", colors);
            return applied(
                    line, paletted(index, colormap), Colorspace.SRGB, result -> indexed(result, index, colormap));
        });
    }

    /** Whether the value could be a matrix, as a list of words could not. */
    public static boolean isMatrix(@Nullable Object value) {
        return value instanceof List<?> rows && !rows.isEmpty() && Matrix.isSequence(rows.get(0));
    }

    /** A matrix has no place for a status, so warnings go to the log. */
    private static <T> T run(@Nullable Object argv, Function<CommandLine, T> work) {
        Job job = Rules.newJob(Attributes.NONE);
        return job.run(() -> Failures.guard(TITLE, () -> {
            if (argv == null) {
                throw new IllegalArgumentException("give the options after the matrix, as a list of words");
            }
            List<String> words =
                    ValueTypes.items(argv instanceof Object[] array ? Arrays.asList(array) : List.of(argv)).stream()
                            .map(ValueTypes::text)
                            .toList();
            CommandLine line = CommandLine.parse(words, Options.COMMON);
            T result = work.apply(line);
            Status status = job.status();
            if (!status.isOk() && line.steps().stream().anyMatch(step -> step.is("-regard-warnings"))) {
                throw new MagickException(status, null);
            } else if (!status.isOk() && line.steps().stream().noneMatch(step -> step.is("-quiet"))) {
                System.getLogger("org.polymagick").log(System.Logger.Level.WARNING, status.toString());
            }
            return result;
        }));
    }

    /** Hands {@code export} the one image that the options leave, opaque and in that space. */
    private static <T> T applied(CommandLine line, Image image, Colorspace space, Function<Image, T> export) {
        Session session = new Session(List.of(image), Settings.NONE);
        session.run(line.steps());
        return session.within(TITLE, () -> {
            List<Image> frames = session.frames();
            if (frames.size() != 1) {
                throw new IllegalArgumentException(
                        "the options leave " + frames.size() + " images, and a matrix holds one;"
                                + " give -crop an offset, or end with -append, -flatten or -delete");
            }
            Image result = frames.get(0);
            return export.apply(Layouts.inSpace(
                    Layouts.flattened(IccConversion.toSrgb(result), result.get(Keys.BACKGROUND)), space));
        });
    }

    private static Image stored(Matrix matrix, int channels, RowReader rows) {
        Shape shape = new Shape(matrix.width(), matrix.height(), channels, false, SampleType.SHORT);
        Raster.Builder raster = Raster.builder(shape);
        float[][] row = shape.newRow();
        for (int y = 0; y < shape.height(); y++) {
            Job.current().checkpoint();
            rows.read(y, row);
            raster.write(y, row);
        }
        return Image.of(Pixels.of(raster.build()));
    }

    private static Image paletted(Matrix index, Matrix colormap) {
        if (colormap.width() != RGB) {
            throw new IllegalArgumentException(
                    "row 1 of the colormap has a length of " + colormap.width() + "; give red, green and blue");
        }
        float[][] colors = new float[colormap.height()][RGB];
        for (int i = 0; i < colors.length; i++) {
            colormap.samples(i, new float[][] {colors[i]});
        }
        Image image = stored(index, RGB, (y, row) -> {
            int[] indexes = index.indexes(y, colors.length);
            for (int c = 0; c < RGB; c++) {
                for (int x = 0; x < indexes.length; x++) {
                    row[c][x] = colors[indexes[x]][c];
                }
            }
        });
        return image.with(
                Keys.COLORMAP,
                Stream.of(colors).map(rgb -> Color.rgb(rgb[0], rgb[1], rgb[2])).toList());
    }

    /** The map starts as the image's own, if it still has one, and gains each other colour as it comes. */
    private static Indexed<Object, Object> indexed(Image image, Matrix index, Matrix colormap) {
        List<Object> colors = new ArrayList<>();
        Map<Long, Integer> places = new HashMap<>();
        Function<Long, Integer> append = color -> {
            colormap.checkRoom(4L * RGB * colors.size());
            float[] rgb = new float[RGB];
            for (int c = 0; c < RGB; c++) {
                rgb[c] = Samples.ofShort(Rgba.channel(color, c));
            }
            colors.add(colormap.rowLike(new float[][] {rgb}, RGB));
            return colors.size();
        };
        for (Color color : Objects.requireNonNullElse(image.find(Keys.COLORMAP), List.<Color>of())) {
            long packed = Rgba.of(color.withAlpha(1));
            places.putIfAbsent(packed, append.apply(packed));
        }
        index.checkRoom((long) image.width() * image.height());
        List<Object> rows = new ArrayList<>();
        long[] packed = new long[image.width()];
        image.pixels().forEachRow((y, row) -> {
            Rgba.pack(row, image.shape(), packed, 0);
            rows.add(index.rowLike(Arrays.stream(packed)
                    .mapToInt(color -> places.computeIfAbsent(color, append))
                    .toArray()));
        });
        return new Indexed<>(index.like(rows), colormap.like(colors));
    }
}
