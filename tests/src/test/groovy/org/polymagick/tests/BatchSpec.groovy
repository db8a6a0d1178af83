package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.Magick
import org.polymagick.bench.BatchTrial
import spock.lang.Specification
import spock.lang.TempDir

/** The batch command, through the real launcher. */
class BatchSpec extends Specification {
    static final Path EXAMPLES = Launch.ROOT.resolve('scripts-examples')

    @TempDir
    Path folder

    void photo(String name, String size) {
        Files.createDirectories(folder.resolve(name).parent)
        Magick.open('gradient:red-blue', size: size).write(folder.resolve(name))
    }

    String sizeOf(String name) {
        Magick.open(folder.resolve(name)).get('%m %wx%h')
    }

    def 'an ordinary #language script runs with no options, past a bad file'() {
        given:
        photo('photos/a b.jpg', '800x600')
        photo('photos/2020/c.png', '500x1000')
        folder.resolve('photos/bad.jpg').text = '<html>'
        def script = EXAMPLES.resolve("thumbnail.$language")

        when:
        def run = Launch.of(folder, 'batch', script, 'photos')

        then:
        run.status == 1
        run.out.readLines().sort() == ['Wrote out/2020/c.png, 200x400', 'Wrote out/a b.jpg, 400x300']
        run.err.readLines() == [
            "photos/bad.jpg: $script:$line: Exception 425: unable to read image 'photos/bad.jpg': it is an HTML page, not a JPEG image",
            "polymagick: 2 done, 1 failed; the output folder is 'out'",
        ]
        sizeOf('out/a b.jpg') == 'JPEG 400x300'

        where:
        language | line
        'groovy' | 5
        'js'     | 4
    }

    def 'sizes.#language writes several outputs for each file of a list, and prints nothing'() {
        given:
        photo('x/a.jpg', '800x400')
        photo('y/a.jpg', '400x400')

        when:
        def run = Launch.of(folder, 'batch', '--list', '-', EXAMPLES.resolve("batch/sizes.$language"), '--base', '.', '-o', 'site',
            '--format', 'png', '--name', '%t-web.%e', '-j', 1, input: '\uFEFFx/a.jpg\r\n\r\ny/a.jpg\r\n')

        then:
        [run.status, run.out, run.err] == [0, '', '']
        ['x/320', 'x/640', 'x/1280', 'y/320'].collect { sizeOf("site/$it-a-web.png") } ==
            ['PNG 320x160', 'PNG 640x320', 'PNG 800x400', 'PNG 320x320']

        where:
        language << ['groovy', 'js']
    }

    def 'after a kill, a second run does only what is left and gives the same bytes'() {
        given:
        def trial = new BatchTrial(folder, Magick.open('logo:'), 24)
        def whole = trial.run('trial.groovy', 'photos', '-o', 'whole')

        when:
        def first = trial.runWithAKill('trial.groovy', 'photos', '-j', '1')

        then:
        first.done() == whole.done().toSorted().take(12)
        trial.contents('out').keySet().findAll { !it.startsWith('.polymagick/') } == first.done().toSet()

        when:
        def second = trial.run('trial.groovy', 'photos')

        then:
        second.status() == 0
        second.done().toSorted() == whole.done().toSorted().drop(12)
        trial.contents('out') == trial.contents('whole')
        trial.contents('out').values().toSet().size() == 24
    }

    def 'one line says before any work that #cause'() {
        given:
        photo('x/a.jpg', '8x8')
        photo('y/a.jpg', '8x8')
        folder.resolve('s.js').text = 'console.log("worked");'
        folder.resolve('bad.groovy').text = 'println 1\nnew Magic()'

        when:
        def run = Launch.of(folder, 'batch', *words.split(' '), environment: [SPARK_HOME: 'x'])

        then:
        [run.status, run.out, run.err.readLines().size()] == [2, '', 1]
        run.err.contains(cause)
        !Files.exists(folder.resolve('out'))

        where:
        words                  | cause
        's.js x y'             | "'x/a.jpg' and 'y/a.jpg' would both write 'out/a.jpg'"
        's.js x -o s.js/out'   | "cannot write to the output folder 's.js/out'"
        's.js x --spark local' | "there is no Spark in 'x'"
        'bad.groovy x'         | 'bad.groovy:2: '
    }

    def 'an unreachable Spark master gives one line before any work'() {
        given:
        photo('a.jpg', '8x8')
        def unheard = new Socket()
        unheard.bind(new InetSocketAddress('127.0.0.1', 0))
        def master = "spark://127.0.0.1:$unheard.localPort"

        when:
        def run = Launch.of(folder, 'batch', EXAMPLES.resolve('thumbnail.js'), 'a.jpg', '--spark', master)

        then:
        [run.status, run.out, run.err] == [2, '', "polymagick: cannot reach the Spark master '$master': connection refused\n"]
        !Files.exists(folder.resolve('out'))

        cleanup:
        unheard.close()
    }
}
