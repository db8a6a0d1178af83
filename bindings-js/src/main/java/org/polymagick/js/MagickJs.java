package org.polymagick.js;

import org.graalvm.polyglot.Context;

/** Installs {@code Magick} in a GraalVM context. */
public final class MagickJs {
    private MagickJs() {}

    /** A builder for a context that runs trusted scripts: they may use Java classes and import modules from files. */
    public static Context.Builder contextBuilder() {
        return Context.newBuilder("js").allowAllAccess(true).option("engine.WarnInterpreterOnly", "false");
    }

    /** Defines the global {@code Magick}. The context must allow host access to buffers. */
    public static void install(Context context) {
        context.getBindings("js").putMember("Magick", new Bridge(context).magickClass());
    }
}
