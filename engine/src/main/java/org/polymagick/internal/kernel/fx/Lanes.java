package org.polymagick.internal.kernel.fx;

import java.util.Arrays;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/**
 * One thread's state for running programs over a stretch of a row, with a lane for each pixel. Every step handles all
 * lanes in one loop, so the cost of walking the program is shared among them. Branches and loops work through masks, in
 * which a lane is 1 or 0.
 */
final class Lanes {
    /** Few enough for the registers of an ordinary expression to stay in the fastest cache. */
    static final int MOST = 256;

    private static final int ROUNDS_BETWEEN_CHECKS = 1 << 6;

    private final double[][] registers;
    private final Feed[] feeds;
    private final int mostRounds;
    private final double[] all = new double[MOST];
    private final double[] columns = new double[MOST];
    private final double[] rows = new double[MOST];
    private int x;
    private int y;
    private int count;
    private int rounds;

    /** With a feed at the index of each frame that is read. Loops may go round {@code mostRounds} times in one run. */
    Lanes(int registers, Feed[] feeds, int mostRounds) {
        Job.current().limits().checkMemory((long) Double.BYTES * MOST * registers, "the expression");
        this.registers = new double[registers][MOST];
        this.feeds = feeds;
        this.mostRounds = mostRounds;
        Arrays.fill(all, 1);
    }

    /** Puts the lanes on {@code pixels} pixels from a place rightwards. */
    void moveTo(int column, int row, int pixels) {
        x = column;
        y = row;
        count = pixels;
        Arrays.fill(rows, row);
        for (int i = 0; i < count; i++) {
            columns[i] = column + i;
        }
    }

    double[] run(Program program) {
        rounds = 0;
        for (int i = 0; i < program.variables().size(); i++) {
            Arrays.fill(registers[program.variables().get(i)], 0);
        }
        return program.step().run(this, all);
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    int count() {
        return count;
    }

    double[] columns() {
        return columns;
    }

    double[] rows() {
        return rows;
    }

    double[] register(int index) {
        return registers[index];
    }

    Feed feed(int frame) {
        return feeds[frame];
    }

    /** Copies the lanes that are in the mask. */
    void copy(double[] from, double[] to, double[] mask) {
        for (int i = 0; i < count; i++) {
            to[i] = mask[i] != 0 ? from[i] : to[i];
        }
    }

    /** Makes a mask of the lanes in another whose values are true, and tells whether there are any. */
    boolean narrow(double[] mask, double[] values, double[] narrowed) {
        for (int i = 0; i < count; i++) {
            narrowed[i] = Formula.isTrue(values[i]) ? mask[i] : 0;
        }
        return any(narrowed);
    }

    boolean any(double[] mask) {
        for (int i = 0; i < count; i++) {
            if (mask[i] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Stops a loop that has gone on for too long, or whose call was cancelled. */
    void countRound() {
        if (++rounds > mostRounds) {
            throw Fault.LIMIT.error("the loops of the expression did not end within " + mostRounds + " rounds");
        } else if (rounds % ROUNDS_BETWEEN_CHECKS == 0) {
            Job.current().checkpoint();
        }
    }
}
