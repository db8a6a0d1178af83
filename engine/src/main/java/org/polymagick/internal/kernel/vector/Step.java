package org.polymagick.internal.kernel.vector;

import java.util.function.Consumer;

/** One command, and where it starts in the source. */
record Step(int offset, Consumer<Painter> action) {}
