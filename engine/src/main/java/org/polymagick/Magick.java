package org.polymagick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.call.Dispatcher;
import org.polymagick.internal.call.ImageList;
import org.polymagick.internal.call.MatrixMethods;
import org.polymagick.internal.call.Outcome;
import org.polymagick.internal.call.ProcessMethods;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Supervisor;
import org.polymagick.internal.operator.CallbackFailure;
import org.polymagick.internal.text.Literal;
import org.polymagick.value.Indexed;
import org.polymagick.value.MagickException;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.value.Status;

/**
 * A list of images, with PerlMagick's methods in two styles. A camelCase method returns this object, so that calls
 * chain, and throws a {@link MagickException} on an error. A PascalCase method returns a {@link Status} instead. After
 * an error the object is as it was.
 *
 * <pre>{@code
 * Magick.open(Path.of("in.jpg")).resize("720x588").write(Path.of("out.jpg"), Map.of("quality", 80));
 * }</pre>
 *
 * <p>Among {@code Object...} arguments, a {@link Map} gives the named ones. An object is for one thread at a time; its
 * clones cost nothing and can go to other threads.
 */
@SuppressWarnings("MemberName") // PascalCase is PerlMagick's contract.
public final class Magick extends Operators implements Iterable<Magick>, AutoCloseable {
    private final ImageList list;
    private Status status = Status.of(0, "");

    /** An object with no images. */
    public Magick() {
        this(new ImageList());
    }

    /** An object with no images and those attributes set. A bad one throws. */
    public Magick(Map<String, ?> attributes) {
        this();
        set(attributes);
    }

    private Magick(ImageList list) {
        this.list = list;
    }

    /** A new object with the images that {@link #read} gives. */
    public static Magick open(Object... sources) {
        return new Magick().read(sources);
    }

    /** A new object with the images in a blob. Without this overload Groovy would pass each byte as a source. */
    public static Magick open(byte[] blob) {
        return new Magick().read((Object) blob);
    }

    /**
     * Protects a stranger's text or file name from all file-name syntax and from {@code %} escapes. The result can be
     * joined to other strings, and is meant only for passing to a method here.
     */
    public static String literal(String text) {
        return Literal.protect(text);
    }

    /**
     * Sets limits and the policy for the whole process, by the names that {@link #set} takes. An object's own settings
     * take their place for that object.
     */
    public static void configure(Map<String, ?> attributes) {
        ProcessMethods.configure(attributes);
    }

    /** Lets names reach beyond plain files, in the whole process: {@code pipe}, {@code url} or {@code indirect}. */
    public static void allow(String... kinds) {
        ProcessMethods.allow(List.of(kinds));
    }

    /**
     * Adds a format for the whole process, or replaces one. The functions run on the thread that reads or writes.
     *
     * @param facts its {@code name}, and any of {@code aliases}, {@code description}, {@code mime}, {@code magic} (its
     *     first bytes, with {@code ?} for any) and {@code holds} (some of alpha, cmyk, icc, orientation and frames)
     * @param reader makes the images of a file, or is null
     * @param writer makes the file of images that have been fitted to what the format holds, or is null
     */
    public static void registerFormat(
            Map<String, ?> facts,
            @Nullable Function<byte[], Magick> reader,
            @Nullable Function<Magick, byte[]> writer) {
        ProcessMethods.registerFormat(
                facts,
                reader == null ? null : bytes -> Objects.requireNonNull(reader.apply(bytes), "it gave no image").list,
                writer == null ? null : images -> writer.apply(new Magick(images)));
    }

    /** Takes a format away from the whole process, and returns whether there was one of that name. */
    public static boolean unregisterFormat(String name) {
        return Catalog.unregister(name);
    }

    /**
     * Runs a command-line tool in this process, as in {@code command("convert", "a.png", "-flip", "b.png")}. The words may
     * be texts, numbers, paths and lists of them. What the tool prints goes to {@link System#out}.
     *
     * @return success, or the first warning
     * @throws MagickException with the first error; a tool that goes on past a bad file has done the rest by then
     */
    public static Status command(Object... toolAndWords) {
        return Supervisor.hear(ProcessMethods.command(Arrays.asList(toolAndWords)));
    }

    /** Whether {@link #invoke} knows that name. */
    public static boolean hasMethod(String name) {
        return Dispatcher.resolve(name) != null;
    }

    /** Calls any method by name, as the bindings do. The case of the name's first letter chooses the style. */
    @Override
    @SuppressWarnings("NullAway") // The typed methods know which calls can give null.
    public Object invoke(String method, @Nullable Object... arguments) {
        boolean chains = method.isEmpty() || !Character.isUpperCase(method.charAt(0));
        try {
            Outcome outcome = Dispatcher.call(
                    list, method, Arguments.of(unwrap(Arrays.asList(arguments)).toArray()));
            status = Supervisor.hear(outcome.status());
            if (outcome.answers()) {
                return outcome.value() instanceof ImageList images ? new Magick(images) : outcome.value();
            }
            return chains ? this : status;
        } catch (CallbackFailure e) {
            throw e.<RuntimeException>rethrow();
        } catch (MagickException e) {
            status = e.status();
            if (chains || list.isStrict()) {
                throw e;
            }
            return status;
        }
    }

    private static List<@Nullable Object> unwrap(Collection<?> values) {
        List<@Nullable Object> unwrapped = new ArrayList<>(values.size());
        for (Object value : values) {
            unwrapped.add(unwrap(value));
        }
        return unwrapped;
    }

    private static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> unwrapped = new LinkedHashMap<>();
            map.forEach((name, each) -> unwrapped.put(name, unwrap(each)));
            return unwrapped;
        } else if (value instanceof Object[] array) {
            return unwrap(Arrays.asList(array));
        }
        return value instanceof Magick other
                ? other.list
                : value instanceof Collection<?> items ? unwrap(items) : value;
    }

    /** How the last call ended. This is where a method that chains or gives a value leaves its warning. */
    public Status status() {
        return status;
    }

    /**
     * Appends the images in each source: a name in the file-name syntax, or a {@code Path}, {@code File}, {@code
     * InputStream}, {@code byte[]} or {@code BufferedImage}, which is taken as it is. Named arguments are attributes for this call.
     */
    public Magick read(Object... sources) {
        return (Magick) invoke("read", sources);
    }

    /** See {@link #read}. */
    public Status Read(Object... sources) {
        return (Status) invoke("Read", sources);
    }

    /**
     * Writes the images to a name, {@code Path}, {@code File} or {@code OutputStream}. Named arguments are attributes for
     * this call. A file is replaced whole or not at all; a stream is flushed and left open.
     */
    public Magick write(Object... targetAndAttributes) {
        return (Magick) invoke("write", targetAndAttributes);
    }

    /** See {@link #write}. */
    public Status Write(Object... targetAndAttributes) {
        return (Status) invoke("Write", targetAndAttributes);
    }

    /** The width, height, file size and format of each frame in the sources, one after another. */
    @SuppressWarnings("unchecked")
    public List<Object> ping(Object... sources) {
        return (List<Object>) invoke("ping", sources);
    }

    /** See {@link #ping}. */
    public Object Ping(Object... sources) {
        return invoke("Ping", sources);
    }

    /** Appends the images in each {@code byte[]}. */
    public Magick blobToImage(Object... blobs) {
        return (Magick) invoke("blobToImage", blobs);
    }

    /** See {@link #blobToImage}. */
    public Status BlobToImage(Object... blobs) {
        return (Status) invoke("BlobToImage", blobs);
    }

    /** The encoded images: one blob or, if the format holds only one frame, one for each. A lone argument is the format. */
    @SuppressWarnings("unchecked")
    public List<byte[]> imageToBlob(Object... attributes) {
        return (List<byte[]>) invoke("imageToBlob", attributes);
    }

    /** See {@link #imageToBlob}. */
    public Object ImageToBlob(Object... attributes) {
        return invoke("ImageToBlob", attributes);
    }

    /**
     * Shows the images in the browser, and returns when Quit is pressed or the page is closed. It takes a {@code title},
     * the {@code delay} and {@code loop} of a slide show, and attributes for this call. It needs {@code polymagick-web}.
     */
    public Magick display(Object... attributes) {
        return (Magick) invoke("display", attributes);
    }

    /** See {@link #display}. */
    public Status Display(Object... attributes) {
        return (Status) invoke("Display", attributes);
    }

    /** As {@link #display}, but plays the frames by their delays, disposals and loop count. */
    public Magick animate(Object... attributes) {
        return (Magick) invoke("animate", attributes);
    }

    /** See {@link #animate}. */
    public Status Animate(Object... attributes) {
        return (Status) invoke("Animate", attributes);
    }

    /** Has the viewer that this user opened last, in any process, show those files. */
    public Magick remote(Object... files) {
        return (Magick) invoke("remote", files);
    }

    /** See {@link #remote}. */
    public Status Remote(Object... files) {
        return (Status) invoke("Remote", files);
    }

    /** Sets attributes on every frame, given as a map or as names and values in turn. */
    public Magick set(Object... attributes) {
        return (Magick) invoke("set", attributes);
    }

    /** See {@link #set}. */
    public Status Set(Object... attributes) {
        return (Status) invoke("Set", attributes);
    }

    /** Sets the {@code monitor} attribute: what hears how each later call is going, and can cancel it. Null removes it. */
    public Magick monitor(@Nullable ProgressMonitor monitor) {
        return (Magick) invoke("set", "monitor", monitor);
    }

    /** An attribute of the first frame, or null if it has none; for several names, a list. */
    public @Nullable Object get(String... names) {
        return invoke("get", (Object[]) names);
    }

    /** See {@link #get}. */
    public @Nullable Object Get(String... names) {
        return invoke("Get", (Object[]) names);
    }

    /** Calls the operator that the first argument names, with the rest; or applies a list of command-line options. */
    public Object mogrify(Object... operatorAndArguments) {
        return invoke("mogrify", operatorAndArguments);
    }

    /** See {@link #mogrify(Object...)}. */
    public Object Mogrify(Object... operatorAndArguments) {
        return invoke("Mogrify", operatorAndArguments);
    }

    /**
     * Applies command-line options to rows of grey levels, or of red, green and blue, from 0 to 1. The result is a new
     * matrix of the same kind: grey stays grey, and transparency is flattened on {@code -background}.
     */
    @SuppressWarnings("unchecked")
    public static List<List<Object>> mogrify(List<? extends List<?>> matrix, List<?> argv) {
        return (List<List<Object>>) MatrixMethods.mogrify(matrix, argv);
    }

    /** For grey. See {@link #mogrify(List, List)}. */
    public static double[][] mogrify(double[][] matrix, Object... argv) {
        return (double[][]) MatrixMethods.mogrify(matrix, argv);
    }

    /** For RGB. See {@link #mogrify(List, List)}. */
    public static double[][][] mogrify(double[][][] matrix, Object... argv) {
        return (double[][][]) MatrixMethods.mogrify(matrix, argv);
    }

    /** For grey. See {@link #mogrify(List, List)}. */
    public static float[][] mogrify(float[][] matrix, Object... argv) {
        return (float[][]) MatrixMethods.mogrify(matrix, argv);
    }

    /** For RGB. See {@link #mogrify(List, List)}. */
    public static float[][][] mogrify(float[][][] matrix, Object... argv) {
        return (float[][][]) MatrixMethods.mogrify(matrix, argv);
    }

    /** Applies options to rows of indexes, from 1, into a colormap whose rows are red, green and blue from 0 to 1. */
    public static Indexed<List<List<Integer>>, List<List<Double>>> mogrify(
            List<? extends List<?>> index, List<? extends List<?>> colormap, List<?> argv) {
        return MatrixMethods.mogrify(index, colormap, argv);
    }

    /** See {@link #mogrify(List, List, List)}. */
    public static Indexed<int[][], double[][]> mogrify(int[][] index, double[][] colormap, Object... argv) {
        return MatrixMethods.mogrify(index, colormap, argv);
    }

    /** See {@link #mogrify(List, List, List)}. */
    public static Indexed<int[][], float[][]> mogrify(int[][] index, float[][] colormap, Object... argv) {
        return MatrixMethods.mogrify(index, colormap, argv);
    }

    /** As {@link #mogrify(Object...)}, on the rectangle of each frame that the first argument names. */
    public Object mogrifyRegion(Object... regionOperatorAndArguments) {
        return invoke("mogrifyRegion", regionOperatorAndArguments);
    }

    /** See {@link #mogrifyRegion}. */
    public Object MogrifyRegion(Object... regionOperatorAndArguments) {
        return invoke("MogrifyRegion", regionOperatorAndArguments);
    }

    /** The number of frames. */
    public int size() {
        return list.size();
    }

    /** A live view of one frame: what is done to it is done here. A negative index counts from the end. */
    public Magick at(int index) {
        return (Magick) invoke("at", index);
    }

    /** Replaces one frame by those of {@code images}, or removes it if that is null. */
    public Magick put(int index, @Nullable Magick images) {
        return (Magick) invoke("put", index, images);
    }

    /** Adds frames at the end. */
    public Magick push(Magick... images) {
        return (Magick) invoke("push", (Object[]) images);
    }

    /** Removes the last frame and returns it, or null if there is none. */
    public @Nullable Magick pop() {
        return (Magick) invoke("pop");
    }

    /** Adds frames at the start. */
    public Magick unshift(Magick... images) {
        return (Magick) invoke("unshift", (Object[]) images);
    }

    /** Removes the first frame and returns it, or null if there is none. */
    public @Nullable Magick shift() {
        return (Magick) invoke("shift");
    }

    /** Puts frames in place of {@code count} others from {@code start} on, and returns those. */
    public Magick spliceFrames(int start, int count, Magick... images) {
        return (Magick) invoke("spliceFrames", start, count, images);
    }

    /** Reverses the order of the frames. */
    public Magick reverse() {
        return (Magick) invoke("reverse");
    }

    /** Removes every frame. The settings stay. */
    public Magick clear() {
        return (Magick) invoke("clear");
    }

    /** Lets go of the frames and their temporary files now. Forgetting to call it leaks nothing. */
    @Override
    public void close() {
        list.close();
    }

    /** Live views of the frames that the object holds now. */
    @Override
    public Iterator<Magick> iterator() {
        return IntStream.range(0, size())
                .mapToObj(index -> new Magick(list.view(index)))
                .toList()
                .iterator();
    }

    /** The size of each frame, such as {@code Magick[640x480]}. */
    @Override
    public String toString() {
        return "Magick" + list.frames().stream().map(Image::size).toList();
    }
}
