package example;

import org.graalvm.polyglot.Context;
import org.polymagick.js.MagickJs;

/** Runs the JavaScript in its argument, and prints the result. */
public final class OwnContext {
    private OwnContext() {}

    public static void main(String[] args) {
        try (Context context = Context.create("js")) {
            MagickJs.install(context);
            System.out.println(context.eval("js", args[0]));
        }
    }
}
