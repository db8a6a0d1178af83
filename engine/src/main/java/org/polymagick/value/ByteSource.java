package org.polymagick.value;

import java.io.IOException;
import java.io.InputStream;

/** An encoded image that is neither a file nor a blob, such as an upload. {@code Read} takes one as it is. */
public interface ByteSource {
    /** What errors call it. This is never parsed or opened, so it may be a stranger's text. */
    String getName();

    /** Its bytes from the start. The caller closes the stream. */
    InputStream open() throws IOException;
}
