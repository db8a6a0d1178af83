package org.polymagick.internal.codec.qoi;

/** What the encoder and the decoder of QOI agree on. A pixel is 0xAARRGGBB. */
final class Chunks {
    static final int INDEX = 0x00;
    static final int DIFF = 0x40;
    static final int LUMA = 0x80;
    static final int RUN = 0xC0;
    static final int RGB = 0xFE;
    static final int RGBA = 0xFF;
    static final int LONGEST_RUN = 62;
    static final int SLOTS = 64;
    static final int FIRST_PIXEL = 0xFF00_0000;
    static final String END = "\0\0\0\0\0\0\0\1";

    private Chunks() {}

    /** Where a pixel is remembered. */
    static int slot(int pixel) {
        return ((pixel >> 16) * 3 + (pixel >> 8) * 5 + pixel * 7 + (pixel >> 24) * 11) & (SLOTS - 1);
    }

    /** The bytes in a chunk with that first byte. */
    static int size(int tag) {
        return tag == RGBA ? 5 : tag == RGB ? 4 : (tag & 0xC0) == LUMA ? 2 : 1;
    }

    /** The pixels that a chunk with that first byte stands for. */
    static int pixels(int tag) {
        return tag >= RUN && tag < RGB ? tag - RUN + 1 : 1;
    }
}
