package org.polymagick.tests.manual

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.Tag
import spock.lang.TempDir

/** Each Perl sample, run by the real PerlMagick, does what the Groovy that follows it does. */
@Tag('tools')
class PerlMagickSpec extends Specification {
    @TempDir
    Path theirs
    @TempDir
    Path ours

    def '#perl prints and writes what its translation does'() {
        given:
        def groovy = perl.page.blocks.find { it.line > perl.line }
        assert groovy.language == 'groovy' && groovy.output

        when:
        new Desk(theirs, perl.page).pass(new Block(page: perl.page, line: perl.line, language: 'perl', text: perl.text, output: groovy.output))
        new Desk(ours, perl.page).pass(groovy)

        then:
        written(theirs) == written(ours)
        verifyEach(written(ours)) { name -> Likeness.holds(theirs.resolve(name), ours.resolve(name), 0.02) }

        where:
        perl << Page.runBy(PerlMagickSpec, 'docs/perlmagick.md')
    }

    private static List<String> written(Path folder) {
        folder.toFile().listFiles().findAll { it.file }*.name.sort() - Inputs.FILES.keySet()
    }
}
