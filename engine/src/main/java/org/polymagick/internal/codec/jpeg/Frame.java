package org.polymagick.internal.codec.jpeg;

import java.util.List;
import java.util.StringJoiner;

/** A frame header (B.2.2), and the sizes that follow from it (A.1.1). */
record Frame(int width, int height, boolean progressive, List<Component> components) {
    /**
     * One channel.
     *
     * @param across its blocks across an MCU
     * @param down its blocks down an MCU
     * @param table the number of its quantization table
     */
    record Component(int id, int across, int down, int table) {}

    int count() {
        return components.size();
    }

    Component component(int index) {
        return components.get(index);
    }

    int mostAcross() {
        int most = 1;
        for (Component component : components) {
            most = Math.max(most, component.across());
        }
        return most;
    }

    int mostDown() {
        int most = 1;
        for (Component component : components) {
            most = Math.max(most, component.down());
        }
        return most;
    }

    int mcusAcross() {
        return divideUp(width, Block.SIDE * mostAcross());
    }

    /** The blocks in a row of that component, without those that only fill the last MCU. */
    int blocksAcross(int index) {
        return divideUp(width * component(index).across(), Block.SIDE * mostAcross());
    }

    /** The rows of blocks of that component, without those that only fill the last MCU. */
    int blocksDown(int index) {
        return divideUp(height * component(index).down(), Block.SIDE * mostDown());
    }

    /** As in {@code 2x2,1x1,1x1}. */
    String samplingFactors() {
        StringJoiner text = new StringJoiner(",");
        for (Component component : components) {
            text.add(component.across() + "x" + component.down());
        }
        return text.toString();
    }

    static int divideUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
