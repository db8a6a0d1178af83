package org.polymagick.internal.delegate;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.png.ApngCodec;
import org.polymagick.internal.codec.png.Png24Codec;
import org.polymagick.internal.codec.png.Png32Codec;
import org.polymagick.internal.codec.png.Png48Codec;
import org.polymagick.internal.codec.png.Png64Codec;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.codec.pnm.PnmFormats;
import org.polymagick.internal.delegate.Workspace.Outcome;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.value.ImageType;

/** Hands pictures to a program and takes its results back. */
final class Exchange {
    /** Others, such as heif-convert's {@code out-depth.png}, are not frames. */
    private static final Pattern PICTURE = Pattern.compile("out(?:-(-?\\d{1,15}))?\\.(?:png|p[abgnp]m)");

    /** As a PNG's quality: the least effort that still compresses. */
    private static final int QUICK = 11;

    private Exchange() {}

    /** Saves a PNG in true colour, because programs misread palettes. Its depth is 8 or 16. */
    static void put(Image image, Path file) throws IOException {
        boolean deep = image.get(Keys.DEPTH) > 8;
        Encoder png = image.hasAlpha()
                ? deep ? new Png64Codec() : new Png32Codec()
                : deep ? new Png48Codec() : new Png24Codec();
        // A grey profile means nothing beside three channels.
        save(png, image.shape().colors() == 1 ? IccConversion.toSrgb(image) : image, file);
    }

    /** The same for a program that takes opaque grey as one channel. */
    static void putKeepingGray(Image image, Path file) throws IOException {
        if (image.shape().colors() == 1 && !image.hasAlpha() && image.get(Keys.DEPTH) >= 8) {
            save(new PngCodec(), image.with(Keys.COLORMAP, null).with(Keys.TYPE, ImageType.GRAYSCALE), file);
        } else {
            put(image, file);
        }
    }

    private static void save(Encoder png, Image image, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            png.encode(List.of(image.with(Keys.QUALITY, QUICK).with(Keys.INTERLACE, null)), out);
        }
    }

    /** Writes the file that a program makes. {@code preparation} saves the program's input, and gives the command. */
    static void write(String format, OutputStream out, Workspace.Work<Command> preparation) throws IOException {
        out.write(Workspace.use(format, workspace -> {
            Outcome outcome = workspace.run(preparation.in(workspace));
            Path made = workspace.encoded("out");
            if (outcome.status() != 0 || !Files.isRegularFile(made) || Files.size(made) == 0) {
                throw Fault.UNSUPPORTED.error("no " + format + " file was made: " + outcome.words());
            }
            return Files.readAllBytes(made);
        }));
    }

    /** Runs a program that reads the format, and gives its pictures. */
    static List<Image> read(Workspace workspace, Command command) throws IOException {
        return pictures(workspace, workspace.run(command)).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The pictures that a program has left, by the numbers in their names. If it failed after some, those do. */
    static SortedMap<Long, List<Image>> pictures(Workspace workspace, Outcome outcome) throws IOException {
        SortedMap<Long, List<Image>> pictures = new TreeMap<>();
        for (Path file : workspace.files()) {
            Matcher name = PICTURE.matcher(String.valueOf(file.getFileName()));
            if (name.matches() && Files.size(file) > 0) {
                Job.current().checkpoint();
                Job.current().limits().checkFrames(pictures.size() + 1L);
                pictures.put(name.group(1) == null ? 0 : Long.parseLong(name.group(1)), frames(file));
            }
        }
        if (pictures.isEmpty()) {
            throw Fault.CORRUPT.error("the " + workspace.format() + " file gave no picture: " + outcome.words());
        } else if (outcome.status() != 0) {
            warnOfDamage(workspace, outcome);
        }
        return pictures;
    }

    static void warnOfDamage(Workspace workspace, Outcome outcome) {
        Fault.CORRUPT.warn("the " + workspace.format() + " file is damaged or truncated: " + outcome.words());
    }

    private static List<Image> frames(Path file) throws IOException {
        ByteBuffer data = ByteBuffer.wrap(Files.readAllBytes(file));
        Decoder decoder = !file.toString().endsWith(".png")
                ? new PnmFormats.Arbitrary()
                : new ApngCodec().recognises(data) ? new ApngCodec() : new PngCodec();
        return decoder.decode(data, Attributes.NONE).stream()
                .map(frame -> frame.with(Keys.SOURCE_COMPRESSION, null))
                .toList();
    }

    /** The image with the file's own EXIF and XMP, where the program has not passed them on. */
    static Image withMetadata(Image image, Optional<byte[]> exif, Optional<byte[]> xmp) {
        Image described = exif.filter(block -> block.length > 0 && image.profile(Profiles.EXIF) == null)
                .map(block -> Exif.attach(image, block))
                .orElse(image);
        return xmp.filter(packet -> image.profile(Profiles.XMP) == null)
                .map(packet -> described.withProfile(Profiles.XMP, packet))
                .orElse(described);
    }
}
