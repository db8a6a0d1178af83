package org.polymagick.web.internal.studio;

import java.io.IOException;

/** What answers one path. It may block. The status of an error that it throws reaches the page as text. */
@FunctionalInterface
public interface Route {
    void answer(Exchange exchange) throws IOException, InterruptedException;
}
