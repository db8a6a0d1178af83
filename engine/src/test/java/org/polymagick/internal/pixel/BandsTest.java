package org.polymagick.internal.pixel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BandsTest {
    private final List<String> events = new ArrayList<>();

    private final Plan plan = new Plan() {
        @Override
        public RowReader open(int band) {
            events.add("open " + band);
            return (y, row) -> events.add("row " + y + " by " + band);
        }

        @Override
        public void close(int band) {
            events.add("close " + band);
        }
    };

    /** What the plan sees when three bands of a row each run in that order. */
    private String run(int... order) {
        Bands<Integer> bands = new Bands<>(plan, 3, 1, 1, () -> (rows, top, bottom) -> {
            rows.read(top, new float[0][]);
            return top;
        });
        for (int band : order) {
            bands.run(band, top -> true);
        }
        return String.join(", ", events);
    }

    @Test
    void bandsThatRunOneAfterAnotherShareTheReadersOfTheFirst() {
        assertEquals("open 0, row 0 by 0, close 1, row 1 by 0, close 2, row 2 by 0, close 0", run(0, 1, 2));
    }

    @Test
    void aBandThatBeginsBeforeTheOneAboveEndsHasItsOwnReaders() {
        assertEquals("open 1, row 1 by 1, open 0, row 0 by 0, close 0, close 2, row 2 by 1, close 1", run(1, 0, 2));
    }
}
