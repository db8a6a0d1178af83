package org.polymagick.internal.operator.housekeeping;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/**
 * Enciphers pixels. Stored files depend on every detail of this scheme, so it must never change; another would get a
 * new number in the seal.
 *
 * <ol>
 *   <li>The <em>message</em> is every sample: row by row, pixel by pixel, the colours and then alpha. A sample is one
 *       byte if the depth is at most 8, and else two, the high one first. Its first 16 bytes, or all if there are fewer,
 *       are the <em>head</em>, and the rest is the <em>tail</em>.
 *   <li>The master key is 32 bytes of PBKDF2-HMAC-SHA256 with 100,000 rounds, from the passphrase in NFC and UTF-8 and
 *       the salt {@code PolyMagick cipher 1 WIDTHxHEIGHT}. H is HMAC-SHA256 under that key; quoted words are ASCII.
 *   <li>The <em>mask</em> is H("mask", tail). The enciphered head is the head XOR the start of the mask.
 *   <li>The tail is enciphered with AES-256 in counter mode, under the key H("stream"). The counter starts as the
 *       enciphered head, and is one big-endian number of 128 bits.
 *   <li>The property {@code cipher:seal} is {@code 1 COLORS ALPHA DEPTH CHECK}: the number of colour channels, 1 or 0
 *       for alpha, the depth before enciphering, and the first 8 bytes of H("check", mask, head) in hexadecimal.
 * </ol>
 *
 * <p>As in SIV mode, the counter comes from the content. So different pictures never share a key stream, the same job
 * gives the same bytes, and a file that has lost its metadata still deciphers. The price is that equal pictures can be
 * seen to be equal, and that the salt is not random, which makes a long passphrase matter.
 */
final class PixelCipher {
    private static final String SEAL = "cipher:seal";
    private static final Pattern SEAL_FORM = Pattern.compile("1 ([134]) ([01]) ([1-9]|[12]\\d|3[0-2]) ([0-9a-f]{16})");
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final String passphrase;
    private final Map<Size, CipherKey> keys = new HashMap<>();

    PixelCipher(String passphrase) {
        if (passphrase.isEmpty()) {
            throw new IllegalArgumentException("the passphrase is empty");
        }
        this.passphrase = passphrase;
    }

    Image encipher(Image image) {
        int depth = image.get(Keys.DEPTH);
        if (depth > 16) {
            Fault.OPTION.warn("Encipher keeps 16 bits of each sample, and the image has " + depth);
        }
        Shape shape = stored(image, depth);
        byte[] message = pack(image, shape);
        String check = key(image).encipher(message);
        return image.withPixels(unpack(message, shape))
                .with(Keys.DEPTH, 8 * shape.type().bytes())
                .withProperty(SEAL, "1 " + shape.colors() + (shape.alpha() ? " 1 " : " 0 ") + depth + " " + check);
    }

    Image decipher(Image image) {
        String text = image.property(SEAL);
        if (text == null) {
            return decipher(image, image.get(Keys.DEPTH), null);
        }
        Matcher seal = SEAL_FORM.matcher(text);
        if (!seal.matches()) {
            throw new IllegalArgumentException(
                    "the image's " + SEAL + " is damaged, or comes from a later version: '" + text + "'");
        }
        // A file may hold the same samples in other channels: grey as RGB, say, or opaque without alpha.
        int colors = Integer.parseInt(seal.group(1));
        Image colored = colors == image.shape().colors()
                ? image
                : Layouts.inSpace(
                        image, colors == 1 ? Colorspace.GRAY : colors == 3 ? Colorspace.SRGB : Colorspace.CMYK);
        Image laidOut = seal.group(2).equals("1") ? Layouts.withAlpha(colored) : Layouts.withoutAlpha(colored);
        return decipher(laidOut, Integer.parseInt(seal.group(3)), seal.group(4));
    }

    private Image decipher(Image image, int depth, @Nullable String expected) {
        Shape shape = stored(image, depth);
        byte[] message = pack(image, shape);
        String check = key(image).decipher(message);
        if (expected != null && !expected.equals(check)) {
            throw new IllegalArgumentException(
                    "the passphrase is wrong, or the pixels have changed since Encipher, as they do in a lossy format");
        }
        return image.withPixels(unpack(message, shape)).with(Keys.DEPTH, depth).withProperty(SEAL, null);
    }

    private CipherKey key(Image image) {
        return keys.computeIfAbsent(image.size(), size -> new CipherKey(passphrase, size));
    }

    private static Shape stored(Image image, int depth) {
        return image.shape().withType(depth <= 8 ? SampleType.BYTE : SampleType.SHORT);
    }

    private static byte[] pack(Image image, Shape shape) {
        Job.current().limits().checkMemory(shape.bytes(), "the cipher");
        if (shape.bytes() > LONGEST_ARRAY) {
            throw Fault.LIMIT.error("the cipher takes at most 2 GiB of samples");
        }
        byte[] message = new byte[(int) shape.bytes()];
        int size = shape.type().bytes();
        int stride = size * shape.channels();
        image.pixels().forEachRow((y, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                int from = y * shape.width() * stride + c * size;
                Samples.round(row[c], shape.width(), shape.type());
                if (size == 1) {
                    Samples.pack(row[c], shape.width(), message, from, stride);
                } else {
                    ByteBuffer shorts = ByteBuffer.wrap(message);
                    for (int x = 0; x < shape.width(); x++) {
                        shorts.putShort(from + x * stride, (short) Samples.toShort(row[c][x]));
                    }
                }
            }
        });
        return message;
    }

    private static Pixels unpack(byte[] message, Shape shape) {
        int size = shape.type().bytes();
        int stride = size * shape.channels();
        ByteBuffer shorts = ByteBuffer.wrap(message);
        return Pixels.generate(shape, () -> (y, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                int from = y * shape.width() * stride + c * size;
                if (size == 1) {
                    Samples.unpack(message, from, stride, row[c], shape.width());
                } else {
                    for (int x = 0; x < shape.width(); x++) {
                        row[c][x] = Samples.ofShort(shorts.getShort(from + x * stride));
                    }
                }
            }
        });
    }
}
