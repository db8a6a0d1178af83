package org.polymagick.groovy.internal;

import groovy.lang.GroovySystem;
import groovy.lang.MetaClass;
import groovy.lang.MetaMethod;
import groovy.runtime.metaclass.org.polymagick.MagickMetaClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.reflection.CachedClass;
import org.codehaus.groovy.runtime.metaclass.MetaClassRegistryImpl;
import org.codehaus.groovy.transform.ASTTransformation;
import org.codehaus.groovy.transform.GroovyASTTransformation;
import org.polymagick.Magick;
import org.polymagick.groovy.MagickExtensions;

/**
 * Installs the binding when its jar is in a class loader below Groovy's own, as after {@code @Grab}. Groovy looks for
 * metaclasses and extensions only beside itself, and without them a status of success would count as true. It looks for
 * global transformations wherever it compiles, so this is one, though it changes no code.
 */
@GroovyASTTransformation(phase = CompilePhase.SEMANTIC_ANALYSIS)
public final class LateArrival implements ASTTransformation {
    /** Called by Groovy. */
    public LateArrival() {}

    @Override
    public void visit(ASTNode[] nodes, SourceUnit source) {
        if (LateArrival.class.getClassLoader() != GroovySystem.class.getClassLoader()) {
            install((MetaClassRegistryImpl) GroovySystem.getMetaClassRegistry());
        }
    }

    private static synchronized void install(MetaClassRegistryImpl registry) {
        if (registry.getMetaClass(Magick.class) instanceof MagickMetaClass) {
            return;
        }
        // Groovy takes a name only once, and another loader may hold another copy of these classes.
        Properties module = new Properties();
        module.setProperty("moduleName", "polymagick@" + System.identityHashCode(Magick.class));
        module.setProperty("moduleVersion", "1");
        module.setProperty("extensionClasses", MagickExtensions.class.getName());
        Map<CachedClass, List<MetaMethod>> methods = new HashMap<>();
        registry.registerExtensionModuleFromProperties(module, LateArrival.class.getClassLoader(), methods);
        methods.forEach(CachedClass::addNewMopMethods);

        MetaClass dispatching = new MagickMetaClass(registry.getMetaClass(Magick.class));
        registry.setMetaClass(Magick.class, dispatching);
    }
}
