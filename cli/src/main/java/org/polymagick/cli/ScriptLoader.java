package org.polymagick.cli;

import groovy.lang.GroovyClassLoader;
import groovy.lang.GroovyCodeSource;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.security.CodeSource;
import java.util.Enumeration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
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

    private final Map<String, byte[]> inputs = new ConcurrentHashMap<>();
    private final Map<String, byte[]> outputs = new ConcurrentHashMap<>();
    private volatile Map<String, byte[]> cached = Map.of();
    private volatile boolean recording;

    ScriptLoader(
            CompilerConfiguration configuration, GroovyCodeSource script, File folder, @Nullable ScriptCache cache) {
        super(ScriptLoader.class.getClassLoader(), configuration);
        this.script = script;
        this.folder = folder;
        this.cache = cache;
        configuration.setBytecodePostprocessor(this::noteOutput);
        addClasspath(folder.toString());
    }

    @Override
    public Class<?> parseClass(GroovyCodeSource source, boolean remember) {
        if (cache == null || !source.equals(script)) {
            return super.parseClass(source, remember);
        }
        CompiledScript known = cache.load(folder);
        if (known != null) {
            cached = known.classes();
            return define(known.mainClass(), cached.getOrDefault(known.mainClass(), new byte[0]));
        }
        recording = true;
        Class<?> main = super.parseClass(source, remember);
        if (recording) {
            recording = false;
            cache.store(new CompiledScript(cache.key(), inputs, main.getName(), outputs));
        }
        return main;
    }

    /** The imports are added this late because making them loads much of the compiler. */
    @Override
    protected CompilationUnit createCompilationUnit(CompilerConfiguration configuration, CodeSource source) {
        CompilationUnit unit = super.createCompilationUnit(configuration, source);
        ImportCustomizer imports =
                new ImportCustomizer().addImports(Magick.class.getName()).addStarImports(Status.class.getPackageName());
        unit.addPhaseOperation(imports, imports.getPhase().getPhaseNumber());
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
        if (recording) {
            outputs.put(name, code);
        }
        return code;
    }
}
