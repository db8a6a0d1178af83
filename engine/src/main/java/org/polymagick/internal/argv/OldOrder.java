package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.text.Names;

/** Rewrites the habits of the old manuals as steps that mean the same when they run strictly in order. */
final class OldOrder {
    private OldOrder() {}

    static List<Step> rewrite(List<Step> steps, boolean hasImages) {
        return combining(extracting(hasImages ? steps : operatorsAfterFiles(steps)));
    }

    /** Version 6 has no {@code +combine HSL}, and says {@code -set colorspace HSL -combine} for it. */
    private static List<Step> combining(List<Step> steps) {
        List<Step> joined = new ArrayList<>();
        for (Step step : steps) {
            Step before = joined.isEmpty() ? step : joined.get(joined.size() - 1);
            if (step.is("-combine") && before.is("-set") && before.argument().equalsIgnoreCase("colorspace")) {
                Option combine = Objects.requireNonNull(Options.COMMON.find("+combine"));
                joined.set(
                        joined.size() - 1, new Step(combine, before.arguments().subList(1, 2)));
            } else {
                joined.add(step);
            }
        }
        return joined;
    }

    /**
     * Operators that stand before the first file wait for it and for the files that follow it at once. The settings
     * among them run twice: for the reading, and again in their place among the operators.
     */
    private static List<Step> operatorsAfterFiles(List<Step> steps) {
        int first = 0;
        while (first < steps.size() && !steps.get(first).is(Option.Role.SOURCE)) {
            first++;
        }
        List<Step> leading = steps.subList(0, first);
        if (first == steps.size() || leading.stream().noneMatch(step -> step.is(Option.Role.OPERATOR))) {
            return steps;
        }
        int end = endOfSources(steps, first);
        List<Step> ordered = new ArrayList<>();
        leading.stream().filter(step -> !step.is(Option.Role.OPERATOR)).forEach(ordered::add);
        ordered.addAll(steps.subList(first, end));
        leading.stream()
                .filter(step -> step.is(Option.Role.OPERATOR) || step.is(Option.Role.SETTING))
                .forEach(ordered::add);
        ordered.addAll(steps.subList(end, steps.size()));
        return ordered;
    }

    /** Past the run of files and groups that starts at {@code from}, and any labels between them. */
    private static int endOfSources(List<Step> steps, int from) {
        int end = from;
        int depth = 0;
        for (int at = from; at < steps.size(); at++) {
            Step step = steps.get(at);
            if (depth == 0 && !step.is(Option.Role.SOURCE) && !step.is(Option.Role.LABEL)) {
                break;
            }
            depth += step.option() == ListOption.OPEN ? 1 : step.option() == ListOption.CLOSE ? -1 : 0;
            end = step.is(Option.Role.LABEL) ? end : at + 1;
        }
        return end;
    }

    /** {@code -channel Red} once took that channel out. It still does where no operator could make use of it. */
    private static List<Step> extracting(List<Step> steps) {
        int last = -1;
        for (int at = 0; at < steps.size(); at++) {
            last = steps.get(at).is("-channel") || steps.get(at).is("+channel") ? at : last;
        }
        if (last < 0
                || !steps.get(last).is("-channel")
                || !isOneChannel(steps.get(last).argument())
                || steps.stream().anyMatch(step -> step.option().usesChannels())) {
            return steps;
        }
        List<Step> extended = new ArrayList<>(steps);
        extended.add(new Step(IrregularOperator.LAYER, steps.get(last).arguments()));
        return extended;
    }

    private static boolean isOneChannel(String name) {
        return Names.isAmong(
                name, List.of("Red", "Green", "Blue", "Opacity", "Matte", "Cyan", "Magenta", "Yellow", "Black"));
    }
}
