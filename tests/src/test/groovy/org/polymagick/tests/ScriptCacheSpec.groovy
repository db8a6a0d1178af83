package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.PosixFilePermissions
import spock.lang.Specification
import spock.lang.TempDir

class ScriptCacheSpec extends Specification {
    /** Prints "compiled " whenever the compiler meets it. */
    static final String TELLTALE = '''
        @groovy.transform.ASTTest(phase = org.codehaus.groovy.control.CompilePhase.CANONICALIZATION, value = {
            print 'compiled '
        })
        def telltale() {}'''

    @TempDir
    Path folder

    Path getCache() {
        folder.resolve('.cache/polymagick')
    }

    void save(String text) {
        folder.resolve('job.groovy').text = "// first\n$text\n$TELLTALE\n"
    }

    String run(Map environment = [:]) {
        def launch = Launch.of(folder, 'run', 'job.groovy', environment: [HOME: folder.toString(), XDG_CACHE_HOME: ''] + environment)
        launch.out + launch.err
    }

    /** Changes a file and keeps its size and its time, as a quick edit or a copy can. */
    void edit(String name, String from, String to) {
        def file = folder.resolve(name).toFile()
        long time = file.lastModified()
        file.text = file.text.replace(from, to)
        file.lastModified = time
    }

    def 'a script is compiled once, and again when it or a helper changes'() {
        given:
        folder.resolve('Sizes.groovy').text = 'class Sizes { static width() { new Magick().size() + 1 } }'
        save('print([10].collect { it + Sizes.width() })')

        expect:
        [run(), run()] == ['compiled [11]', '[11]']
        PosixFilePermissions.toString(Files.getPosixFilePermissions(cache)) == 'rwx------'

        when:
        edit('job.groovy', '10', '20')

        then:
        run() == 'compiled [21]'

        when:
        edit('Sizes.groovy', '1', '2')

        then:
        run() == 'compiled [22]'
    }

    def 'a new class in the folder is noticed, and errors keep their lines'() {
        given:
        save('print Sizes.name')
        def failure = 'job.groovy:2: MissingPropertyException: No such property: Sizes for class: Script_job_groovy\n'

        expect:
        [run(), run()] == ['compiled ' + failure, failure]

        when:
        folder.resolve('Sizes.groovy').text = 'class Sizes {}'

        then:
        run() == 'compiled Sizes'
    }

    def 'a damaged entry is replaced, and the oldest entries make room'() {
        given:
        save('print 1')
        run()
        def entry = cache.toFile().listFiles().first()
        byte[] bytes = entry.bytes
        bytes[-20] ^= 1
        entry.bytes = bytes
        def others = [1, 2].collect { day ->
            cache.resolve("${day}.script").toFile().tap {
                it.bytes = new byte[20 << 20]
                it.lastModified = day * 86_400_000L
            }
        }

        expect:
        [run(), run()] == ['compiled 1', '1']
        others*.exists() == [false, true]
    }

    def 'an entry is not used once other users can write #name'() {
        given:
        save('print 1')
        run()
        Files.setPosixFilePermissions(folder.resolve(name), PosixFilePermissions.fromString('rwxrwxrwx'))

        expect:
        run() == 'compiled 1'

        where:
        name << ['.cache', '.cache/polymagick']
    }

    def 'a user with no home can run a script, and gets no home'() {
        given:
        save('print 1')

        expect:
        run(HOME: folder.resolve('none').toString()) == 'compiled 1'
        !Files.exists(folder.resolve('none'))
    }
}
