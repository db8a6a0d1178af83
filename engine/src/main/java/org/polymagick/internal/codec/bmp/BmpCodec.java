package org.polymagick.internal.codec.bmp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** Windows or OS/2 bitmap. */
@Format(
        names = "BMP",
        mime = "image/bmp",
        magic = {"BM", "BA????????????BM"},
        traits = {Trait.ALPHA, Trait.ICC})
public class BmpCodec implements Decoder, Encoder {
    @Override
    public final List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("BMP", data, ByteOrder.LITTLE_ENDIAN);
        return in.sees("BA")
                ? ImageSeries.concatenated(in, more -> more.sees("BA"), BmpCodec::member)
                : List.of(bitmap(in));
    }

    /** OS/2 chains the versions of a picture for different screens into an array. */
    private static Image member(HeaderReader in) {
        int start = in.position();
        long next = in.skip(6).u32();
        Image image = bitmap(in.skip(4));
        in.seek(next > start ? Math.min(next, in.data().limit()) : in.data().limit());
        return image;
    }

    private static Image bitmap(HeaderReader in) {
        in.expect("BM");
        long pixelsAt = in.skip(8).u32();
        return new DibReader(in).read(pixelsAt);
    }

    @Override
    public final void encode(List<Image> frames, OutputStream out) throws IOException {
        new DibWriter(frames.get(0), version(frames.get(0))).write(true, out);
    }

    int version(Image image) {
        String name = image.find(BmpSettings.VERSION);
        return name == null ? DibWriter.OLDEST : name.charAt(name.length() - 1) - '0';
    }

    /** Bitmap with the header of Windows 2 and OS/2 1. */
    @Format(names = "BMP2", mime = "image/bmp")
    public static final class Version2 extends BmpCodec {
        @Override
        int version(Image image) {
            return 2;
        }
    }

    /** Bitmap with the header of Windows 3. */
    @Format(names = "BMP3", mime = "image/bmp", traits = Trait.ALPHA)
    public static final class Version3 extends BmpCodec {
        @Override
        int version(Image image) {
            return 3;
        }
    }
}
