package org.polymagick.web.internal.display;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.view.Manner;
import org.polymagick.internal.view.Slide;
import org.polymagick.internal.view.Viewer;
import org.polymagick.web.internal.studio.Browser;

/** Opens a show in the user's browser or, if there is none, prints its address. */
public final class StudioViewer implements Viewer {
    @Override
    public Window open(List<Slide> slides, Manner manner) throws IOException, InterruptedException {
        Map<String, String> environment = new HashMap<>(System.getenv());
        if (manner.server() != null) {
            environment.put("DISPLAY", manner.server());
        }
        ShowWindow window = new ShowWindow(slides, manner);
        try {
            if (!Browser.open(window.address(), environment)) {
                System.out.println(window.address());
                System.out.flush();
                System.err.println("Open that address in a browser. Quit, closing the page or Ctrl-C ends the show.");
            }
            return window;
        } catch (InterruptedException e) {
            window.close();
            throw e;
        }
    }
}
