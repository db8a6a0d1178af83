package org.polymagick.internal.codec.imageio;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.spi.ImageReaderSpi;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.MagickException;

/** One file, as a library's reader sees it. Each use gets a new reader, so threads share nothing but the bytes. */
public final class LibraryFile {
    private final String format;
    private final ByteBuffer data;
    private final ImageReaderSpi provider;

    /** {@code format} is the name for messages, and {@code provider} a new instance such as {@code BMPImageReaderSpi}. */
    public LibraryFile(String format, ByteBuffer data, ImageReaderSpi provider) {
        this.format = format;
        this.data = data;
        this.provider = provider;
    }

    /** Something that is done with a reader. */
    @FunctionalInterface
    public interface Question<T> {
        T ask(ImageReader reader) throws IOException;
    }

    /** The answer. Whatever the library throws becomes an error that names the format and the cause. */
    public <T> T ask(Question<T> question) {
        return ask(new BufferStream(data), question);
    }

    private <T> T ask(BufferStream stream, Question<T> question) {
        try {
            ImageReader reader = provider.createReaderInstance();
            reader.setInput(stream);
            return question.ask(reader);
        } catch (MagickException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError e) {
            throw failure(e, stream);
        } catch (OutOfMemoryError e) {
            throw Fault.LIMIT.error("the " + format + " file asks for more memory than there is", e);
        }
    }

    /**
     * One frame, with its depth and any colour map. Only headers are read now. If the pixels turn out to be damaged, the
     * rows before the damage are kept, with a warning; a codec that can tell earlier reports it through {@code Damage}.
     */
    public Image frame(int index) {
        return ask(reader -> {
            int width = reader.getWidth(index);
            int height = reader.getHeight(index);
            if (width < 1 || height < 1) {
                throw Fault.CORRUPT.error("the " + format + " file gives a size of " + width + "x" + height);
            }
            ImageTypeSpecifier type = reader.getRawImageType(index);
            StoredSamples samples = new StoredSamples(format, type.getColorModel(), width, height);
            return Image.of(Pixels.defer(samples.shape(), () -> samples.pixelsOf(read(index, type, samples.shape()))))
                    .with(Keys.DEPTH, samples.depth())
                    .with(Keys.COLORMAP, samples.colormap());
        });
    }

    private BufferedImage read(int index, ImageTypeSpecifier type, Shape shape) {
        ColorModel model = type.getColorModel();
        // The library's copy and ours exist side by side for a moment.
        long bytes = (long) shape.width() * shape.height() * ((model.getPixelSize() + 7) / 8);
        Job.current().limits().checkMemory(bytes + shape.bytes(), "decoding a " + format + " image of " + shape.size());
        BufferStream stream = new BufferStream(data);
        return ask(stream, reader -> {
            BufferedImage destination = type.createBufferedImage(shape.width(), shape.height());
            ImageReadParam into = reader.getDefaultReadParam();
            into.setDestination(destination);
            try {
                return reader.read(index, into);
            } catch (MagickException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                if (isAboutVariant(e)) {
                    throw e;
                }
                Fault.CORRUPT.warn(damage(e, stream));
                return destination;
            }
        });
    }

    private MagickException failure(Throwable problem, BufferStream stream) {
        return isAboutVariant(problem)
                ? Fault.UNSUPPORTED.error("this kind of " + format + " is not supported: " + cause(problem), problem)
                : Fault.CORRUPT.error(damage(problem, stream), problem);
    }

    private String damage(Throwable problem, BufferStream stream) {
        return "the " + format + " file is " + (stream.isExhausted() ? "truncated" : "damaged: " + cause(problem));
    }

    /** ImageIO has one exception for all, so only the wording tells. */
    private static boolean isAboutVariant(Throwable problem) {
        String message = cause(problem).toLowerCase(Locale.ROOT);
        return message.contains("unsupported") || message.contains("not supported");
    }

    /** The message of an unchecked exception speaks of the library's arrays, and not of the file. */
    private static String cause(Throwable problem) {
        boolean telling = problem instanceof IOException
                || problem instanceof IllegalArgumentException
                || problem instanceof UnsupportedOperationException;
        return telling && problem.getMessage() != null ? problem.getMessage() : "its parts do not fit together";
    }
}
