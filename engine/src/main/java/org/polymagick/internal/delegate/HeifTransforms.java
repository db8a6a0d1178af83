package org.polymagick.internal.delegate;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.value.Region;

/**
 * How an AVIF file asks to be cropped, turned and mirrored, in that order (ISO/IEC 23008-12, 6.5). Some releases of
 * avifdec do this and some do not, so it gets a copy of the file that asks for no turn, and the rest is done here.
 */
final class HeifTransforms {
    private static final List<Turn> ANTICLOCKWISE = List.of(Turn.NONE, Turn.LEFT, Turn.HALF, Turn.RIGHT);
    private static final int APERTURE_BYTES = 32;

    private final ByteBuffer unturned;
    private Turn rotation = Turn.NONE;
    private Turn mirror = Turn.NONE;
    private @Nullable ByteBuffer aperture;

    /** The alpha plane and the thumbnails turn with the picture, so the properties need not be told apart by item. */
    HeifTransforms(ByteBuffer file) {
        Job.current().limits().checkMemory(2L * file.limit(), "the AVIF file");
        unturned = ByteBuffer.allocate(file.limit()).put(0, file, 0, file.limit());
        Box.first(HeifItems.meta(unturned), "iprp")
                .flatMap(properties -> Box.first(Box.all(properties.body(), 0), "ipco"))
                .ifPresent(container -> Box.all(container.body(), 0).forEach(this::take));
    }

    private void take(Box property) {
        ByteBuffer body = property.body();
        if (property.type().equals("clap") && body.limit() == APERTURE_BYTES && aperture == null) {
            aperture = body;
        } else if (property.type().equals("irot") && body.limit() == 1) {
            rotation = ANTICLOCKWISE.get(body.get(0) & 3);
            body.put(0, (byte) 0);
        } else if (property.type().equals("imir") && body.limit() == 1) {
            mirror = (body.get(0) & 1) == 0 ? Turn.FLIP : Turn.FLOP;
            // No mirror does nothing, so the box becomes a turn of no degrees.
            unturned.put(body.arrayOffset() - 4, "irot\0".getBytes(StandardCharsets.US_ASCII));
        }
    }

    ByteBuffer unturned() {
        return unturned;
    }

    Image apply(Image decoded) {
        return mirror.apply(rotation.apply(aperture == null ? decoded : cropped(decoded, aperture)));
    }

    /** An aperture is four fractions: its size, and how far its centre is from the picture's. */
    private static Image cropped(Image image, ByteBuffer aperture) {
        double[] values = IntStream.range(0, 4)
                .mapToDouble(i -> (double) aperture.getInt(8 * i) / aperture.getInt(8 * i + 4))
                .toArray();
        Region kept =
                new Region((int) values[0], (int) values[1], (int) (values[2] + (image.width() - values[0]) / 2), (int)
                        (values[3] + (image.height() - values[1]) / 2));
        boolean inside =
                kept.intersect(new Region(image.width(), image.height(), 0, 0)).equals(kept);
        return kept.isEmpty() || !inside ? image : image.withMovedPixels(Window.of(image.pixels(), kept));
    }
}
