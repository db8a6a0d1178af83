package org.polymagick.internal.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.job.Gate;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.value.MagickException;

class RulesTest {
    private static Job under(Map<String, String> environment) {
        return Rules.under(new Job(), Rules.fromEnvironment(environment));
    }

    @Test
    void theEnvironmentSetsLimitsAndThePolicy() {
        Job job = under(Map.of("POLYMAGICK_AREA_LIMIT", "2MP", "POLYMAGICK_ALLOW", "url", "POLYMAGICK_OPTS", "-Xmx1g"));
        assertEquals(2_000_000, job.limits().of(Limit.AREA));
        assertEquals(Set.of(Gate.URL), job.policy().gates());
    }

    @Test
    void imageMagicksVariablesCountBelowOurOwn() {
        Job job = under(Map.of(
                "MAGICK_WIDTH_LIMIT",
                "10",
                "POLYMAGICK_WIDTH_LIMIT",
                "20",
                "MAGICK_HEIGHT_LIMIT",
                "30",
                "MAGICK_FILE_LIMIT",
                "5"));
        assertEquals(
                List.of(20L, 30L),
                List.of(job.limits().of(Limit.WIDTH), job.limits().of(Limit.HEIGHT)));
    }

    @ParameterizedTest
    @CsvSource({"POLYMAGICK_AREA_LIMIT,plenty", "POLYMAGICK_AERA_LIMIT,5"})
    void aWrongVariableIsNamed(String name, String value) {
        assertTrue(assertThrows(MagickException.class, () -> under(Map.of(name, value)))
                .getMessage()
                .contains(name));
    }
}
