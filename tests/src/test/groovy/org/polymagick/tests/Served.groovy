package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path

/** A running {@code polymagick serve}, on a free port of loopback. */
class Served implements AutoCloseable {
    final Process process
    final URI site

    private final File out = Files.createTempFile('serve', 'out').toFile()
    private final File err = Files.createTempFile('serve', 'err').toFile()

    Served(Path folder, Object... options) {
        def builder = new ProcessBuilder([Launch.ROOT.resolve('polymagick'), 'serve', folder, '--port', 0, *options]*.toString())
        builder.environment().JAVA_HOME = System.getProperty('java.home')
        process = builder.redirectOutput(out).redirectError(err).start()
        while (!out.text.contains('\n')) {
            assert process.alive: err.text
            sleep 20
        }
        site = URI.create(out.readLines()[0].takeAfter(' at '))
    }

    Http ask(Map options = [:], String path) {
        Http.of(options, site, path)
    }

    String getAccessLog() {
        out.getText('UTF-8')
    }

    String getErrorLog() {
        err.getText('UTF-8')
    }

    @Override
    void close() {
        process.destroyForcibly().waitFor()
        [out, err]*.delete()
    }
}
