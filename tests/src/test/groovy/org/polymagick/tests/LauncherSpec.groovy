package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.Magick
import spock.lang.Specification
import spock.lang.TempDir

class LauncherSpec extends Specification {
    @TempDir
    Path folder

    Launch run(Map options = [:], String name, String text, String... arguments) {
        folder.resolve(name).write(text, options.charset ?: 'UTF-8')
        Launch.of(options, folder, 'run', name, *arguments)
    }

    def '#name gets its arguments, and a good run prints nothing of its own'() {
        when:
        def launch = run(name, "#!/usr/bin/env polymagick\n$text", '-x', '@b')

        then:
        [launch.status, launch.out, launch.err] == [0, '-x @b 640\n', '']

        where:
        name            | text
        'my-job.groovy' | "println([*args, Magick.open('logo:').get('columns')].join(' '))"
        'job.js'        | "console.log(...args, Java.type('java.lang.Math').abs(Magick.open('logo:').get('columns')))"
    }

    def 'a failure in #name names the file, the line and the cause, with no stack trace'() {
        when:
        def launch = run(name, "// first\n$text\n")

        then:
        launch.status == 1
        launch.err.startsWith("$name:2: $cause")
        !launch.err.contains('\tat ')

        where:
        name       | text                    | cause
        'a.groovy' | "Magick.open('no.png')" | "Exception 435: unable to open image 'no.png': no such file"
        'a.js'     | "Magick.open('no.png')" | "Exception 435: unable to open image 'no.png': no such file"
        'b.groovy' | 'new Magick().resiz()'  | "Magick has no method 'resiz'; did you mean 'resize'?"
        'c.groovy' | 'def = = 1'             | 'Unexpected input'
        'c.js'     | 'let = = 1'             | 'SyntaxError'
    }

    def 'the JIT is told to compile each vector loop by itself'() {
        given:
        def options = '-Dpolymagick.vectors=true -Xbatch -Xlog:jit+inlining=debug:jit.log::filecount=0'

        when:
        def launch = Launch.of(folder, 'convert', 'logo:', '-blur', '0x2', 'out.jpg', environment: [POLYMAGICK_OPTS: options])
        def calls = folder.resolve('jit.log').readLines().findAll { it.contains('simd.Vector') }

        then:
        [launch.status, launch.out, launch.err] == [0, '', '']
        calls.any { it.contains('disallowed by CompileCommand') }
        !calls.any { it ==~ /.*bytes\) +inline.*/ }
    }

    def 'a .js file may be a module'() {
        given:
        folder.resolve('size.mjs').text = "export const size = '3x2';"

        expect:
        run('a.js', "import { size } from './size.mjs'; console.log(await Magick.open('xc:', { size }).get('%wx%h'))").out == '3x2\n'
    }

    def 'JavaScript runs quietly where no cache can be written'() {
        when:
        def launch = run('a.js', 'console.log(1)', environment: [XDG_CACHE_HOME: '/dev/null', POLYMAGICK_OPTS: '-Duser.home=/dev/null'])

        then:
        [launch.out, launch.err] == ['1\n', '']
    }

    def 'a script saved as #charset with a mark and CRLF runs'() {
        expect:
        run(name, "\uFEFF// é\r\n$print('é')\r\n", charset: charset).out == 'é\n'

        where:
        name       | print         | charset
        'a.groovy' | 'println'     | 'UTF-8'
        'a.js'     | 'console.log' | 'UTF-16LE'
    }

    def 'it works through a link, and spells accents in the C locale'() {
        given:
        def link = Files.createSymbolicLink(folder.resolve('link'), Launch.ROOT.resolve('polymagick'))
        def script = "Magick.open('xc:').write('é.png'); println Magick.open('é.png').get('%f')"

        expect:
        run('a.groovy', script, launcher: link, environment: [LC_ALL: 'C']).out == 'é.png\n'
    }

    def 'a 16-megapixel photo becomes a thumbnail in a 64 MB heap'() {
        given:
        Magick.open('logo:').scale('4608x3456!').write(folder.resolve('big.jpg'))
        def script = Launch.ROOT.resolve('scripts-examples/thumbnail.groovy')

        expect:
        Launch.of(folder, 'run', script, 'big.jpg', 'out.jpg', environment: [POLYMAGICK_OPTS: '-Xmx64m']).out == 'Wrote out.jpg, 400x300\n'
    }

    def 'the shell has the Java API imported'() {
        when:
        Launch.of(folder, 'shell', '-', input: 'Magick.open("logo:").resize("64x64", o -> o.filter(Filter.BOX)).write(Path.of("out.png"))')

        then:
        Magick.open(folder.resolve('out.png')).get('%wx%h') == '64x48'
    }

    def 'help shows every parameter, and suggests a name'() {
        expect:
        ['geometry', 'radius', 'sigma', 'channel', 'Example'].every(Launch.of(folder, 'help', 'blur').out.&contains)
        Launch.of(folder, 'help', 'blurr').err.contains("did you mean 'blur'?")
    }

    def 'a tool reads standard input and writes standard output'() {
        when:
        def launch = Launch.of(folder, 'convert', '-', '-flop', '-compress', 'none', 'pgm:-', input: 'P2 3 1 255 10 20 30\n')

        then:
        [launch.status, launch.out.split() as List, launch.err] == [0, ['P2', '3', '1', '255', '30', '20', '10'], '']
    }

    def '#line ends with status #status'() {
        when:
        def launch = Launch.of(folder, *line.split(' '))

        then:
        launch.status == status
        (launch.out + launch.err).contains(says)

        where:
        line                                     | status | says
        'convert rose: -resiz 50% out.png'       | 1      | "did you mean '-resize'?"
        'identify no.png'                        | 1      | "identify: unable to open image 'no.png'"
        'compare -metric AE xc:red xc:tan null:' | 1      | '1'
        'compare -metric AE xc:red no.png null:' | 2      | 'no such file'
        'montage --help'                         | 0      | '-tile columnsxrows'
        '--version'                              | 0      | "PolyMagick ${System.getProperty('polymagick.version')}\n"
    }

    def 'bash completes commands, options and keywords'() {
        given:
        folder.resolve('completion').text = Launch.of(folder, 'completion').out
        def script = '''
            source ./completion
            try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _polymagick; echo "${COMPREPLY[*]}"; }
            try polymagick mogr; try polymagick convert -thumb; try mogrify -pat; try convert -gravity SouthE
        '''

        expect:
        Launch.of(folder, '-c', script, launcher: 'bash').out.readLines() == ['mogrify', '-thumbnail', '-path', 'SouthEast']
    }
}
