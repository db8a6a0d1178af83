package org.polymagick.js;

import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Value;

/** Installs {@code Magick} in a GraalVM context. */
public final class MagickJs {
    private MagickJs() {}

    /** A builder for a context that runs trusted scripts: they may use Java classes and import modules from files. */
    public static Context.Builder contextBuilder() {
        return Context.newBuilder("js").allowAllAccess(true).option("engine.WarnInterpreterOnly", "false");
    }

    /** The same on an engine that contexts share, so that they parse each source once. */
    public static Context.Builder contextBuilder(Engine engine) {
        return Context.newBuilder("js").allowAllAccess(true).engine(engine);
    }

    /**
     * Defines the global {@code Magick}, whatever host access the context allows. Through it a script can read and write
     * files and start programs, so it is no part of a sandbox.
     */
    public static void install(Context context) {
        install(context, Map.of());
    }

    /** Also defines those globals, converted as {@code Magick}'s results are: a list is an array, a blob a Uint8Array. */
    public static void install(Context context, Map<String, ?> variables) {
        Bridge bridge = new Bridge(context);
        Value globals = context.getBindings("js");
        globals.putMember("Magick", bridge.magickClass());
        variables.forEach((name, value) -> globals.putMember(name, bridge.toJs(value)));
    }
}
