package org.polymagick.web.internal.studio;

import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.value.Status;

/**
 * The frames after some steps. Requests share it, and so share its pixels, which the engine stores once they are used a
 * second time.
 */
final class Stage {
    private final Magick frames;
    private final Status status;
    private @Nullable Magick shown;

    /** It takes the frames over. */
    Stage(Magick frames, Status status) {
        this.frames = frames.monitor(null);
        this.status = status;
    }

    /** How the step that led here ended. */
    Status status() {
        return status;
    }

    /** The frames, for the caller to change. */
    synchronized Magick frames(ProgressMonitor monitor) {
        return frames.clone().monitor(monitor);
    }

    /** The same as a viewer would show them. */
    synchronized Magick shown(ProgressMonitor monitor) {
        if (shown == null) {
            shown = Appearance.of(frames(monitor)).monitor(null);
        }
        return shown.clone().monitor(monitor);
    }

    /** What the call makes of these frames. After an error they are as they were. */
    Stage then(Call call, ProgressMonitor monitor) {
        Magick images = frames(monitor);
        try {
            Magick result = call.applyTo(images);
            if (result.size() == 0) {
                throw Fault.OPTION.error(call.operator().name() + " leaves no image");
            }
            return new Stage(result, images.status());
        } catch (MagickException e) {
            if (Fault.CANCELLED.is(e)) {
                throw e;
            }
            return new Stage(frames(monitor), e.status());
        }
    }
}
