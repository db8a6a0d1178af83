package org.polymagick.internal.tool;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.kernel.exchange.SampleArray;
import org.polymagick.value.Endian;
import org.polymagick.value.Storage;

/** {@code stream}: bare samples, row by row, in the machine's byte order unless {@code -endian} names one. */
final class StreamTool implements Tool {
    @Override
    public String synopsis() {
        return "[option…] file output";
    }

    @Override
    public String help() {
        return "Writes the samples of an image, or of its -extract, with no header and in constant memory.";
    }

    @Override
    public Options options() {
        return Options.COMMON
                .with(SettingOption.noted(
                        "map letters", "The samples of a pixel, in letters of RGBAOCYMKIP; by default RGB."))
                .with(SettingOption.noted(
                        "storage-type type", "Char, Short, Integer, Float or Double; by default Char."));
    }

    @Override
    public void run(CommandLine line, Report report) {
        Session session = Convert.beforeOutput(line);
        String output = line.lastFile();
        if (output == null) {
            return;
        }
        ChannelMap map = ChannelMap.parse(Objects.requireNonNullElse(session.given("map"), "RGB"));
        Storage storage = ValueTypes.keyword(Storage.values())
                .convert(Objects.requireNonNullElse(session.given("storage-type"), "Char"));
        Encoder encoder = (frames, out) -> frames.forEach(frame -> write(map.fit(frame), map, storage, out));
        Set<Trait> asTheyAre = Set.of(Trait.RAW, Trait.ALPHA, Trait.CMYK, Trait.ANY_SAMPLES, Trait.FRAMES);
        FormatSpec samples = new FormatSpec(List.of("STREAM"), help(), "", List.of(), asTheyAre, name -> encoder);
        session.within(output, () -> {
            new Saver(session.frames(1)).saveAs(output, samples);
            return output;
        });
    }

    private static void write(Image image, ChannelMap map, Storage storage, OutputStream out) {
        Endian endian = image.find(Keys.ENDIAN);
        ByteOrder order = endian == null
                ? ByteOrder.nativeOrder()
                : endian == Endian.MSB ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Rows.write(
                image.pixels(),
                row -> {
                    float[] samples = new float[image.width() * map.length()];
                    map.export(row, image.shape(), image.width(), samples, 0);
                    return bytes(SampleArray.encode(samples, storage), order);
                },
                out);
    }

    private static byte[] bytes(Object array, ByteOrder order) {
        if (array instanceof short[] shorts) {
            return filled(
                    shorts.length * Short.BYTES,
                    order,
                    buffer -> buffer.asShortBuffer().put(shorts));
        } else if (array instanceof int[] integers) {
            return filled(
                    integers.length * Integer.BYTES,
                    order,
                    buffer -> buffer.asIntBuffer().put(integers));
        } else if (array instanceof float[] floats) {
            return filled(
                    floats.length * Float.BYTES,
                    order,
                    buffer -> buffer.asFloatBuffer().put(floats));
        } else if (array instanceof double[] doubles) {
            return filled(
                    doubles.length * Double.BYTES,
                    order,
                    buffer -> buffer.asDoubleBuffer().put(doubles));
        }
        return (byte[]) array;
    }

    private static byte[] filled(int length, ByteOrder order, Consumer<ByteBuffer> filler) {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
        filler.accept(buffer);
        return buffer.array();
    }
}
