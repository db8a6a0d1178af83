package org.polymagick.tests.manual

import groovy.io.FileVisitResult
import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.Magick
import org.polymagick.tests.Launch
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** Every fenced block of the manual is run, here or by the test that it names, unless it is plain text. */
class SamplesSpec extends Specification {
    static final List<Block> BLOCKS = Page.ALL*.blocks.flatten()
    static final List<Block> SAMPLES = BLOCKS.findAll { !it.marker && it.language in Desk.LANGUAGES }

    @TempDir
    Path folder

    /** The source of each test in the project, by the name of its class. */
    @Shared
    Map<String, Path> tests = [:].tap { found ->
        def isMade = { it.fileName.toString() in ['target', 'node_modules', '.git'] ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE }
        Launch.ROOT.traverse(preDir: isMade, nameFilter: ~/\w+(Test|Spec)\.(java|groovy)/) { found[it.fileName.toString().takeBefore('.')] = it }
    }

    def 'each block is plain text, a sample, or marked with what runs it'() {
        expect:
        BLOCKS.findAll { it.marker ? !(it.marker in ['from', 'run by', 'saved as']) : !(it in SAMPLES || it.language == 'text') }.empty
    }

    def '#sample runs as its page says'() {
        given:
        assert !(sample.text =~ /(?i)\b(https?|ftp):|\bxtp\b/): 'a sample that names a server needs a test that starts one on loopback'
        def desk = new Desk(folder, sample.page)

        when:
        desk.pass(sample)

        then:
        verifyEach(sample.pictures) { picture -> isCurrent(sample.page.resolve(picture)) }

        where:
        sample << SAMPLES.findAll { !it.page.name.startsWith('docs/reference/') }
    }

    def "the reference's #example.text.strip() runs"() {
        given:
        def desk = new Desk(folder, example.page)
        desk.put(Inputs.REFERENCE_FILES)

        expect:
        desk.pass(example, Inputs.variablesOf(example.text) + example.text)

        where:
        example << SAMPLES.findAll { it.page.name.startsWith('docs/reference/') }
    }

    def 'each quotation is a run of lines in its file'() {
        expect:
        verifyEach(marked('from')) { quotation ->
            def quoted = quotation.text.readLines()
            def lines = Launch.ROOT.resolve(quotation.subject).readLines('UTF-8')
            lines.collate(quoted.size(), 1, false).any { it.join('\n').stripIndent() == quoted.join('\n').stripIndent() }
        }
    }

    def 'each test that a sample is left to reads that page'() {
        expect:
        verifyEach(marked('run by')) { sample ->
            tests[sample.subject]?.getText('UTF-8')?.contains(Path.of(sample.page.name).fileName.toString())
        }
    }

    def 'each file that a page says to save is used by a command on that page'() {
        expect:
        verifyEach(marked('saved as')) { file -> file.page.blocks.any { it.language == 'sh' && it.text.contains(file.subject) } }
    }

    def "the README's first command makes a thumbnail, and its second is the one that CI runs"() {
        given:
        def (Block start) = Page.runBy(SamplesSpec, 'README.md')
        def (script, tests) = start.text.readLines()*.replaceFirst(/\s*#.*/, '')
        ['polymagick', 'scripts-examples'].each { Files.createSymbolicLink(folder.resolve(it), Launch.ROOT.resolve(it)) }

        when:
        new Desk(folder, start.page).pass(start, script)

        then:
        Magick.open(folder.resolve('thumbnail.jpg')).get('%m %wx%h') == 'JPEG 400x300'
        Launch.ROOT.resolve('.ci/run').readLines().any { it.startsWith("$tests ") }
    }

    def "the README's gallery is what its script makes"() {
        when:
        def run = new InProcess(folder, false).run('groovy', Launch.ROOT.resolve('scripts-examples/gallery.groovy').getText('UTF-8'))

        then:
        [run.status, run.err] == [0, '']
        isCurrent(Launch.ROOT.resolve('docs/gallery.jpg'))
    }

    private static List<Block> marked(String marker) {
        BLOCKS.findAll { it.marker == marker }
    }

    /** Whether a picture of the manual shows the file of that name which the sample wrote. -Dregenerate renews it. */
    private boolean isCurrent(Path picture) {
        def made = folder.resolve(picture.fileName)
        def isAlike = { Files.exists(picture) && Likeness.holds(picture, made, 0.005) }
        if (System.getProperty('regenerate') != null && !isAlike()) {
            picture.bytes = made.bytes
        }
        isAlike()
    }
}
