package org.polymagick.internal.codec.jpeg;

/**
 * How one component is decoded at one reduction.
 *
 * @param blocks the blocks in a row, with those that fill the last MCU
 * @param blockRows the rows of blocks in a strip
 * @param wanted a bit for each coefficient that is fine enough to show
 */
record Plane(Axis across, Axis down, int blocks, int blockRows, long wanted) {
    /**
     * One direction.
     *
     * @param side the samples that a block becomes
     * @param samples the samples that an MCU becomes
     * @param pixels the pixels that an MCU covers
     * @param length the samples that cover the picture
     */
    record Axis(int side, int samples, int pixels, int length) {
        /** A subsampled component is reduced less, so that where possible it needs no upsampling. */
        static Axis of(int extent, int blocks, int mostBlocks, int reduction) {
            int side = Block.SIDE / reduction;
            int pixels = side * mostBlocks;
            while (side < Block.SIDE && pixels % (2 * side * blocks) == 0) {
                side *= 2;
            }
            return new Axis(
                    side, side * blocks, pixels, Frame.divideUp(extent * side * blocks, Block.SIDE * mostBlocks));
        }

        boolean isFull() {
            return samples == pixels;
        }

        boolean isHalf() {
            return 2 * samples == pixels;
        }

        /** The sample that covers that pixel. */
        int sampleAt(int pixel) {
            return pixel * samples / pixels;
        }
    }

    static Plane of(Frame frame, int index, int reduction) {
        Frame.Component component = frame.component(index);
        Axis across = Axis.of(frame.width(), component.across(), frame.mostAcross(), reduction);
        Axis down = Axis.of(frame.height(), component.down(), frame.mostDown(), reduction);
        long wanted = 0;
        for (int k = 0; k < Block.SIZE; k++) {
            if (Block.column(k) < across.side() && Block.row(k) < down.side()) {
                wanted |= 1L << k;
            }
        }
        return new Plane(across, down, frame.mcusAcross() * component.across(), component.down(), wanted);
    }

    /** The last coefficient that is wanted. */
    int lastWanted() {
        return Block.LAST - Long.numberOfLeadingZeros(wanted);
    }

    /** The samples in a row of blocks. */
    int stride() {
        return blocks * across.side();
    }
}
