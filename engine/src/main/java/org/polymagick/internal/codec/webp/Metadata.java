package org.polymagick.internal.codec.webp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;

/** The chunks that say something about a picture. The density lives in EXIF, and the comment in XMP. */
final class Metadata {

    private Metadata() {}

    /** Every frame gets the profile and the orientation, without which it would look wrong by itself. */
    static List<Image> attach(List<Image> frames, List<Chunk> chunks) {
        byte[] icc = block(chunks, Chunk.ICC);
        byte[] stored = block(chunks, Chunk.EXIF);
        byte[] exif = stored == null ? null : Exif.withoutPrefix(stored);
        byte[] xmp = block(chunks, Chunk.XMP);
        List<Image> described = new ArrayList<>();
        for (Image frame : frames) {
            Image image = (exif == null ? frame : Exif.attach(frame, exif)).withProfile(Profiles.ICC, icc);
            described.add(xmp != null && described.isEmpty() ? XmpComment.attach(image, xmp) : image);
        }
        return described;
    }

    private static byte @Nullable [] block(List<Chunk> chunks, String name) {
        Chunk chunk = Chunk.find(chunks, name);
        return chunk == null || chunk.cut() || chunk.body().limit() == 0 ? null : chunk.bytes();
    }

    /** In the order of a file. */
    static List<Chunk> chunksFor(Image image) {
        List<Chunk> chunks = new ArrayList<>();
        add(chunks, Chunk.ICC, image.profile(Profiles.ICC));
        add(chunks, Chunk.EXIF, Exif.blockWithDensity(image));
        add(chunks, Chunk.XMP, XmpComment.packetFor(image));
        return chunks;
    }

    private static void add(List<Chunk> chunks, String name, byte @Nullable [] block) {
        if (block != null) {
            chunks.add(Chunk.of(name, block));
        }
    }
}
