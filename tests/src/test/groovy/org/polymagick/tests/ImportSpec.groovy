package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.Magick
import org.polymagick.tests.manual.Desk
import org.polymagick.tests.manual.Page
import spock.lang.Specification
import spock.lang.Tag
import spock.lang.TempDir

/** What import takes from its environment. */
class ImportSpec extends Specification {
    @TempDir Path folder

    def 'with no display it says so in one line'() {
        when:
        def launch = Launch.of(folder, 'import', '-window', 'root', '-display', '', 'a.png')

        then:
        launch.status == 1
        launch.err.readLines().size() == 1
        launch.err.startsWith('import: there is no screen to capture')
    }

    @Tag('tools')
    def 'a link named import captures the DISPLAY, with the cookie in XAUTHORITY'() {
        given: 'a white screen that asks for a cookie'
        def cookie = '0123456789abcdef' * 2
        assert ['xauth', '-f', folder.resolve('server').toString(), 'add', ':0', '.', cookie].execute().waitFor() == 0
        def server = new ProcessBuilder(*'Xvfb -displayfd 1 -nolisten tcp -noreset -wr -screen 0 30x20x24 -auth server'.tokenize())
            .directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD).start()
        def display = ":${server.inputReader().readLine()}".toString()
        assert ['xauth', '-f', folder.resolve('client').toString(), 'add', display, '.', cookie].execute().waitFor() == 0
        def link = Files.createSymbolicLink(folder.resolve('import'), Launch.ROOT.resolve('polymagick'))

        when:
        def (refused, admitted) = ['none', 'client'].collect {
            Launch.of(folder, '-window', 'root', "${it}.png", launcher: link, environment: [DISPLAY: display, XAUTHORITY: it])
        }

        then:
        refused.status == 1
        refused.err.contains('XAUTHORITY')
        [admitted.status, admitted.err] == [0, '']
        Magick.open(folder.resolve('client.png')).get('%wx%h %[fx:minima]') == '30x20 1'

        when: "the manual's commands run there"
        def sample = Page.runBy(ImportSpec, 'docs/display.md').first()
        new Desk(folder, sample.page).pass(sample, sample.text, [DISPLAY: display, XAUTHORITY: 'client'])

        then:
        ['screen', 'part', 'half'].collect { Magick.open(folder.resolve("${it}.png")).get('%g') } == ['30x20+0+0', '20x10+0+0', '15x10+0+0']

        cleanup:
        server?.destroy()
    }
}
