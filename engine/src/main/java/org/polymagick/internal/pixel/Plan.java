package org.polymagick.internal.pixel;

/** A source that is ready to be read in bands, once. */
interface Plan {
    /** How many rows a band computes twice because it starts where another ends. */
    default double overlap() {
        return 0;
    }

    /** How many bytes of decoded input wait in memory for each row of a band. */
    default double backlog() {
        return 0;
    }

    /** Tells the plan the first row that each band will ask for. */
    default void divide(int[] firstRows) {}

    RowReader open(int band);

    /** Tells the plan that the band will ask for nothing more. */
    default void close(int band) {}
}
