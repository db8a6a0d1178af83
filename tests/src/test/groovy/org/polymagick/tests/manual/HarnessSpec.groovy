package org.polymagick.tests.manual

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** A wrong sample must not pass. */
class HarnessSpec extends Specification {
    @TempDir
    Path folder

    def 'a sample fails if #fault'() {
        given:
        def page = new Page('page.md', "```$language\n$text\n```\n" + (output ? "\n```text\n$output\n```\n" : ''))

        when:
        new Desk(folder, page).pass(page.blocks.first())

        then:
        def failure = thrown(AssertionError)
        failure.message.contains(reported)

        where:
        fault                         | language | text                                       | output | reported
        'it drops an error'           | 'groovy' | "new Magick().Read('none.png')"            | null   | 'Exception 435'
        'it drops a warning'          | 'js'     | "Magick.open('rose:').crop('9x9+99+99')"   | null   | 'Exception 310'
        'it prints something else'    | 'groovy' | 'println 1; println 2'                     | '1'    | 'printed:\n1\n2'
        'a snippet does not compile'  | 'java'   | 'new Magick().flap();'                     | null   | 'cannot find symbol'
        'a snippet throws'            | 'java'   | 'Magick.open("none.png");\nint after = 1;' | null   | 'Exception 435'
        'a command but the last does' | 'sh'     | 'false | true\ntrue'                       | null   | 'page.md:1 failed'
    }

    def 'blocks are found in lists and between tildes, and only a text that follows at once is output'() {
        when:
        def page = new Page('page.md', '1. Run:\n   <!-- run by: Someone -->\n   ```sh\n   ls\n   ```\nWords.\n~~~text\n```\n~~~\n```\n```\n')

        then:
        page.blocks.collect { [it.line, it.language, it.text, it.subject, it.output] } == [
            [3, 'sh', 'ls\n', 'Someone', null], [7, 'text', '```\n', null, null], [10, '', '', null, null]]
    }
}
