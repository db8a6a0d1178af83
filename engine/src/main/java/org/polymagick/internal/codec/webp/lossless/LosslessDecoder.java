package org.polymagick.internal.codec.webp.lossless;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.polymagick.value.Size;

/** Decodes a picture row by row. */
public final class LosslessDecoder {
    /** In the order in which they are undone. */
    private final Deque<Transform> transforms = new ArrayDeque<>();

    private final EntropyDecoder pixels;
    private int y;
    private boolean ended;

    /** Reads the transforms and the codes, which start at index {@code from}. */
    public LosslessDecoder(byte[] data, int from, Size size) {
        BitReader in = new BitReader(data, from);
        int width = size.width();
        BitSet seen = new BitSet();
        while (in.flag()) {
            int type = in.read(2);
            if (seen.get(type)) {
                throw in.damage("a transform is used twice");
            }
            seen.set(type);
            Transform transform =
                    switch (type) {
                        case Transform.PREDICTION -> Prediction.read(in, width, size.height());
                        case Transform.CROSS_COLOR -> CrossColor.read(in, width, size.height());
                        case Transform.GREEN_SUBTRACTION -> new GreenSubtraction(width);
                        default -> Indexing.read(in, width);
                    };
            transforms.push(transform);
            width = transform instanceof Indexing indexing ? indexing.codedWidth() : width;
        }
        pixels = new EntropyDecoder(in, width, size.height(), true);
    }

    /** Fills the next row with ARGB. Returns false, from then on, if the data has ended or makes no sense. */
    public boolean next(int[] row) {
        ended = ended || !pixels.readRow(row, 0);
        if (!ended) {
            for (Transform transform : transforms) {
                transform.undo(row, y);
            }
            y++;
        }
        return !ended;
    }
}
