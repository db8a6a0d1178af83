package org.polymagick.tests

import groovy.json.JsonSlurper
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** {@code polymagick studio}, from the real launcher. */
class StudioCommandSpec extends Specification {
    @TempDir Path folder

    def 'it prints its address, hands that to the first $BROWSER that works, and has the files open'() {
        given:
        def browser = folder.resolve('my browser').toFile().tap { text = '#!/bin/sh\nprintf %s "$1" > visited\n'; executable = true }
        def builder = new ProcessBuilder(Launch.ROOT.resolve('polymagick').toString(), 'studio', 'rose:', 'logo:').directory(folder.toFile())
        builder.environment().putAll(JAVA_HOME: System.getProperty('java.home'), BROWSER: "false:$browser".toString(), POLYMAGICK_OPTS: '-Xshare:auto')

        when:
        def process = builder.start()
        def address = process.inputReader().readLine()

        then:
        process.errorReader().lines().anyMatch { it == 'The Studio is open in your browser. Ctrl-C stops it.' }
        folder.resolve('visited').text == address
        new JsonSlurper().parse("${address}api/pictures".toURI().toURL())*.title == ['rose:', 'logo:']

        cleanup:
        process?.destroy()
    }

    def 'a file that cannot be read is named, and nothing starts'() {
        when:
        def run = Launch.of(folder, 'studio', 'missing.png', environment: [BROWSER: 'none', POLYMAGICK_OPTS: '-Xshare:auto'])

        then:
        run.status == 1
        run.out == ''
        run.err.contains("Exception 435: unable to open image 'missing.png': no such file")
    }
}
