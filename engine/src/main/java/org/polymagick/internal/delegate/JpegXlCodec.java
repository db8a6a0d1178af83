package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;

/** JPEG XL, through libjxl's programs. */
@Format(
        names = "JXL",
        mime = "image/jxl",
        magic = {"\377\n", "\0\0\0\14JXL \r\n\207\n"},
        traits = {Trait.DELEGATED, Trait.LOSSY, Trait.ALPHA, Trait.ICC})
public final class JpegXlCodec extends DelegatedCodec {
    private static final String PACKAGE = "libjxl-tools";
    private static final int DEFAULT_QUALITY = 90;

    /** How libjxl's name for a profile of linear light ends. */
    private static final String LINEAR = "_Rel_Lin";

    public JpegXlCodec() {
        super("JXL");
    }

    /** Older releases of the programs drop EXIF and XMP both ways, so their boxes are read and written here. */
    @Override
    List<Image> read(Workspace workspace, ByteBuffer data, Attributes settings) throws IOException {
        Command djxl = Command.of(PACKAGE, "djxl in.jxl out.png");
        List<Image> frames = Exchange.read(workspace, djxl);
        if (frames.get(0).get(Keys.DEPTH) <= 8 && isLinear(frames.get(0))) {
            // That is djxl's choice for a lossy file with an ICC profile, and 8 bits of it band in the shadows.
            frames = Exchange.read(workspace, djxl.and("--color_space=RGB_D65_SRG_Rel_SRG"));
        }
        List<Box> boxes = Box.all(data, 0);
        Optional<byte[]> exif = Box.first(boxes, "Exif").map(Box::exif);
        Optional<byte[]> xmp = Box.first(boxes, "xml ").map(box -> box.bytes(0));
        return frames.stream()
                .map(frame -> Exchange.withMetadata(frame, exif, xmp))
                .toList();
    }

    private static boolean isLinear(Image image) {
        byte[] profile = image.profile(Profiles.ICC);
        return profile != null
                && new String(profile, StandardCharsets.ISO_8859_1)
                        .replace("\0", "")
                        .contains(LINEAR);
    }

    @Override
    void write(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        int quality = Objects.requireNonNullElse(image.find(Keys.QUALITY), DEFAULT_QUALITY);
        byte[] exif = Exif.blockFor(image);
        byte[] xmp = image.profile(Profiles.XMP);
        make(out, workspace -> {
            Exchange.putKeepingGray(
                    image.withProfile(Profiles.EXIF, null).withProfile(Profiles.XMP, null), workspace.file("in.png"));
            Command cjxl = Command.of(PACKAGE, "cjxl in.png out.jxl --quality=" + quality);
            return exif == null && xmp == null ? cjxl : cjxl.and("--container=1");
        });
        if (exif != null) {
            new Box("Exif", ByteBuffer.allocate(4 + exif.length).put(4, exif)).writeTo(out);
        }
        if (xmp != null) {
            new Box("xml ", ByteBuffer.wrap(xmp)).writeTo(out);
        }
    }
}
