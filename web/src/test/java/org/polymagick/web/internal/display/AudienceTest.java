package org.polymagick.web.internal.display;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class AudienceTest {
    private long seconds;
    private final Audience audience = new Audience(() -> TimeUnit.SECONDS.toNanos(seconds));

    private boolean hasLeftAfter(int more) {
        seconds += more;
        return audience.hasLeft();
    }

    @Test
    void aShowWaitsForItsFirstPageAndForASilentOne() {
        assertFalse(hasLeftAfter(1000));
        audience.arrive("a");
        assertFalse(hasLeftAfter(1000));
    }

    @Test
    void aShowOutlastsAReloadAndEndsAfterItsLastPage() {
        audience.arrive("a");
        audience.leave("a");
        assertFalse(hasLeftAfter(2));
        audience.arrive("b");
        audience.arrive("c");
        audience.leave("b");
        assertFalse(hasLeftAfter(10));
        audience.leave("c");
        assertTrue(hasLeftAfter(3));
    }
}
