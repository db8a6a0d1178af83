package org.polymagick.internal.codec;

import java.nio.ByteBuffer;

/**
 * Tells a format's files by more than their first bytes: SVG, whose root may follow comments, or TGA, whose header can
 * only be plausible. It must load no library.
 */
public interface Sniffer {
    /** Whether the file is very likely of this format. The data may be of any length and are not to be moved in. */
    boolean recognises(ByteBuffer data);
}
