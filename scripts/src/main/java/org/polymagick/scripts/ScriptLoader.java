package org.polymagick.scripts;

import groovy.lang.GroovyClassLoader;
import groovy.lang.GroovyCodeSource;
import groovy.transform.ThreadInterrupt;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.security.CodeSource;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.Phases;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.value.Status;

/**
 * Loads a Groovy script and the classes in its folder, from the {@link ScriptCache} if it can. While it compiles, it notes
 * every name that the compiler looks for in that folder, found or not: a new file can change a name's meaning too.
 */
final class ScriptLoader extends GroovyClassLoader {
    private final GroovyCodeSource script;
    private final File folder;
    private final @Nullable ScriptCache cache;
    private final boolean stoppable;

    private final Map<String, byte[]> inputs = new ConcurrentHashMap<>();
    private final Map<String, byte[]> outputs = new ConcurrentHashMap<>();
    private volatile Map<String, byte[]> cached = Map.of();
    private volatile boolean recording;
    private @Nullable Class<?> main;

    /** The loops of a {@code stoppable} script end when its thread is interrupted. */
    ScriptLoader(
            CompilerConfiguration configuration,
            GroovyCodeSource script,
            File folder,
            @Nullable ScriptCache cache,
            boolean stoppable) {
        super(ScriptLoader.class.getClassLoader(), configuration);
        this.script = script;
        this.folder = folder;
        this.cache = cache;
        this.stoppable = stoppable;
        configuration.setBytecodePostprocessor(this::noteOutput);
        addClasspath(folder.toString());
    }

    @Override
    public Class<?> parseClass(GroovyCodeSource source, boolean remember) {
        return source.equals(script) ? mainClass() : super.parseClass(source, remember);
    }

    /** The script's own class, which is made once. */
    synchronized Class<?> mainClass() {
        if (main == null) {
            main = loadOrCompile();
        }
        return main;
    }

    /** The classes that were compiled with the script. */
    List<Class<?>> compiledClasses() {
        return outputs.keySet().stream()
                .<Class<?>>map(this::getClassCacheEntry)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Another loader of the same compiled code, whose classes have static fields of their own. */
    ScriptLoader twin(CompilerConfiguration own) {
        ScriptLoader twin = new ScriptLoader(own, script, folder, null, stoppable);
        twin.main = twin.adopt(mainClass().getName(), outputs);
        return twin;
    }

    /** Lets go of the classes, which Groovy would keep until the heap runs short. */
    void discard() {
        for (String name : cached.keySet()) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                InvokerHelper.removeClass(loaded);
            }
        }
    }

    /** Whether each name that the compiler looked for in the folder still means what it did. */
    boolean isCurrent() {
        try {
            return CompiledScript.areUnchanged(inputs, folder);
        } catch (IOException e) {
            return false;
        }
    }

    private Class<?> loadOrCompile() {
        CompiledScript known = cache == null ? null : cache.load(folder);
        if (known != null) {
            return adopt(known.mainClass(), known.classes());
        }
        recording = true;
        Class<?> compiled = super.parseClass(script, false);
        if (recording && cache != null) {
            cache.store(new CompiledScript(cache.key(), inputs, compiled.getName(), outputs));
        }
        recording = false;
        return compiled;
    }

    private Class<?> adopt(String mainName, Map<String, byte[]> classes) {
        cached = classes;
        return define(mainName, classes.getOrDefault(mainName, new byte[0]));
    }

    /** The imports are added this late because making them loads much of the compiler. */
    @Override
    protected CompilationUnit createCompilationUnit(CompilerConfiguration configuration, CodeSource source) {
        CompilationUnit unit = super.createCompilationUnit(configuration, source);
        ImportCustomizer imports =
                new ImportCustomizer().addImports(Magick.class.getName()).addStarImports(Status.class.getPackageName());
        unit.addPhaseOperation(imports, imports.getPhase().getPhaseNumber());
        if (stoppable) {
            ASTTransformationCustomizer checks = new ASTTransformationCustomizer(ThreadInterrupt.class);
            checks.setCompilationUnit(unit);
            unit.addPhaseOperation(checks, checks.getPhase().getPhaseNumber());
        }
        unit.addPhaseOperation(new ExitCalls(), Phases.CANONICALIZATION);
        return unit;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = cached.get(name);
        if (code != null) {
            return define(name, code);
        }
        noteInput(name.replace('.', '/') + ".class");
        return super.findClass(name);
    }

    @Override
    public @Nullable URL findResource(String name) {
        noteInput(name);
        return super.findResource(name);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        noteInput(name);
        return super.findResources(name);
    }

    private Class<?> define(String name, byte[] code) {
        return defineClass(name, code, 0, code.length, script.getCodeSource());
    }

    private void noteInput(String name) {
        if (recording && !inputs.containsKey(name)) {
            try {
                inputs.put(name, CompiledScript.state(new File(folder, name)));
            } catch (IOException e) {
                // A change to a file that cannot be read would go unseen, so this result is not kept.
                recording = false;
            }
        }
    }

    private byte[] noteOutput(String name, byte[] code) {
        if (main == null) {
            outputs.put(name, code);
        }
        return code;
    }
}
