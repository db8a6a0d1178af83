package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path

/** One finished run of the real launcher. */
class Launch {
    static final Path ROOT = Path.of(System.getProperty('polymagick.root'))

    int status
    String out
    String err

    static Launch of(Map options = [:], Path folder, Object... words) {
        def files = ['in', 'out', 'err'].collect { Files.createTempFile('launch', it).toFile() }
        files[0].text = options.input ?: ''
        def builder = new ProcessBuilder([options.launcher ?: ROOT.resolve('polymagick'), *words]*.toString())
        builder.directory(folder.toFile()).redirectInput(files[0]).redirectOutput(files[1]).redirectError(files[2])
        def defaults = [JAVA_HOME: System.getProperty('java.home'), XDG_CACHE_HOME: ROOT.resolve('tests/target/cache').toString()]
        builder.environment().putAll(defaults + (options.environment ?: [:]))
        def launch = new Launch(status: builder.start().waitFor(), out: files[1].getText('UTF-8'), err: files[2].getText('UTF-8'))
        files*.delete()
        launch
    }
}
