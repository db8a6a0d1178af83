package org.polymagick.internal.screen.x11;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * What a server tells of itself and of one screen when it accepts a connection.
 *
 * @param firstId the first of the identifiers that this client may give to what it creates
 * @param order that of the bytes in a pixel
 * @param packings by depth
 * @param visuals those of the class TrueColor, by identifier
 */
record Setup(int firstId, int root, ByteOrder order, Map<Integer, Packing> packings, Map<Integer, Masks> visuals) {
    /** The bits that a pixel takes in an image, and those to a multiple of which a row is padded. */
    record Packing(int bits, int rowUnit) {}

    /** The bits of a pixel that are red, green and blue. */
    record Masks(int red, int green, int blue) {}

    private static final int TRUE_COLOR = 4;
    private static final int VENDOR = 32;
    private static final int FORMAT_SIZE = 8;
    private static final int SCREEN_SIZE = 40;
    private static final int DEPTH_SIZE = 8;
    private static final int VISUAL_SIZE = 24;

    /** Reads what follows the first eight bytes of the server's answer. */
    static Setup parse(ByteBuffer data, int screen) throws IOException {
        int screens = Byte.toUnsignedInt(data.get(20));
        if (screen >= screens) {
            throw new IOException("it has no screen " + screen);
        }
        int at = VENDOR + Request.padded(data.getChar(16));
        Map<Integer, Packing> packings = new HashMap<>();
        for (int left = data.get(21); left > 0; left--, at += FORMAT_SIZE) {
            packings.put((int) data.get(at), new Packing(data.get(at + 1), data.get(at + 2)));
        }
        int root = 0;
        Map<Integer, Masks> visuals = new HashMap<>();
        for (int each = 0; each <= screen; each++) {
            root = data.getInt(at);
            int depths = data.get(at + SCREEN_SIZE - 1);
            for (at += SCREEN_SIZE; depths > 0; depths--) {
                int count = data.getChar(at + 2);
                for (at += DEPTH_SIZE; count > 0; count--, at += VISUAL_SIZE) {
                    if (data.get(at + 4) == TRUE_COLOR) {
                        visuals.put(
                                data.getInt(at),
                                new Masks(data.getInt(at + 8), data.getInt(at + 12), data.getInt(at + 16)));
                    }
                }
            }
        }
        ByteOrder order = data.get(22) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        return new Setup(data.getInt(4), root, order, packings, visuals);
    }
}
