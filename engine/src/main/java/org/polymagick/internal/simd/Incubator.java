package org.polymagick.internal.simd;

/**
 * Brings in the Vector API. Naming its module on the command line prints a warning and slows every start, so the launcher
 * only exports {@code java.base/jdk.internal.module}, through which the module is loaded when it is first wanted.
 */
final class Incubator {
    private static final String MODULE = "jdk.incubator.vector";

    private Incubator() {}

    /** Whether classes that use the module can now be loaded. */
    static synchronized boolean load() {
        if (ModuleLayer.boot().findModule(MODULE).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
            return true;
        } catch (ReflectiveOperationException notExportedOrNotInstalled) {
            return false;
        }
    }
}
