package org.polymagick.internal.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.io.ByteBudget;
import org.polymagick.internal.io.ScriptCodec;
import org.polymagick.internal.tool.Tools;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** The methods that concern the whole process, which are static on {@code Magick}. They throw on an error. */
public final class ProcessMethods {
    private ProcessMethods() {}

    public static void configure(Map<String, ?> attributes) {
        run("configure", () -> Rules.configure(new LinkedHashMap<>(attributes)));
    }

    public static void allow(List<String> gates) {
        run("allow", () -> Rules.allow(gates));
    }

    /** The reader gives a list, and the writer takes one. */
    public static void registerFormat(
            Map<String, ?> facts,
            @Nullable Function<byte[], ImageList> reader,
            @Nullable Function<ImageList, byte[]> writer) {
        run(
                "registerFormat",
                () -> Catalog.register(ScriptCodec.describe(
                        facts,
                        reader == null ? null : reader.andThen(ImageList::frames),
                        writer == null ? null : frames -> writer.apply(new ImageList().sibling(unbound(frames))))));
    }

    /** The writer may well ask for a blob in another format, to which the choices for this one do not apply. */
    private static List<Image> unbound(List<Image> frames) {
        return frames.stream()
                .map(frame -> frame.with(FormatAttributes.CHOSEN, null).with(ByteBudget.MOST_BYTES, null))
                .toList();
    }

    private static void run(String title, Runnable work) {
        Failures.guard(title, () -> {
            work.run();
            return title;
        });
    }

    /** Runs a tool, and returns its first warning or success. */
    public static Status command(List<?> words) {
        List<String> texts = Failures.guard(
                "command",
                () -> ValueTypes.items(words).stream().map(ValueTypes::text).toList());
        Status status = Tools.run(texts, problem -> {}).status();
        if (status.isError()) {
            throw new MagickException(status, null);
        }
        return status;
    }
}
