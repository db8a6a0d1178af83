package org.polymagick.web.internal.studio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.MagickException;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.value.Status;

/**
 * Runs recipes, always at full size. It remembers the stages of the latest, so that changing a step repeats only that
 * step and those after it, and undoing one repeats nothing.
 */
final class Workbench {
    /**
     * What a recipe came to.
     *
     * @param statuses one for each step
     * @param calls the steps that took effect; one that fails is left out, of the picture and of the scripts alike
     */
    record Outcome(Picture picture, List<Status> statuses, List<Call> calls, Stage result) {}

    /** A stage and what made it: from a picture, or from the link before. */
    private record Link(Picture picture, @Nullable Call call, Stage stage) {}

    private final Pictures pictures;
    private volatile List<Link> latest = List.of();

    Workbench(Pictures pictures) {
        this.pictures = pictures;
    }

    Outcome run(Recipe recipe, ProgressMonitor monitor) {
        Picture picture = pictures.get(recipe.picture());
        List<Link> chain = new ArrayList<>(latest);
        if (chain.isEmpty() || !chain.get(0).picture().equals(picture)) {
            chain = new ArrayList<>(List.of(new Link(picture, null, new Stage(picture.frames(), Status.of(0, "")))));
            latest = List.copyOf(chain);
        }
        List<Status> statuses = new ArrayList<>();
        List<Call> calls = new ArrayList<>();
        int at = 0;
        for (Recipe.Step step : recipe.steps()) {
            Call call;
            try {
                call = Call.of(step, pictures);
            } catch (MagickException e) {
                statuses.add(e.status());
                continue;
            }
            at++;
            if (at == chain.size() || !call.equals(chain.get(at).call())) {
                chain.subList(at, chain.size()).clear();
                chain.add(new Link(picture, call, chain.get(at - 1).stage().then(call, monitor)));
                latest = List.copyOf(chain);
            }
            Status status = chain.get(at).stage().status();
            statuses.add(status);
            if (!status.isError()) {
                calls.add(call);
            }
        }
        return new Outcome(picture, statuses, calls, chain.get(at).stage());
    }
}
