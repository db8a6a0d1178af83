package org.polymagick.internal.codec.svg;

import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.renderer.output.impl.Graphics2DOutput;
import java.awt.Graphics2D;
import org.polymagick.internal.job.Job;

/** What JSVG draws on, with a checkpoint for each element: JSVG takes a child of its output for every one. */
final class WatchfulOutput extends Graphics2DOutput {
    private WatchfulOutput(Graphics2D ink) {
        super(ink);
    }

    /** An output on a copy of the graphics, to which JSVG has given its own hints. */
    static Output on(Graphics2D ink) {
        return new WatchfulOutput(((Graphics2DOutput) Output.createForGraphics(ink)).graphics());
    }

    @Override
    public Output createChild() {
        Job.current().checkpoint();
        return new WatchfulOutput((Graphics2D) graphics().create());
    }
}
