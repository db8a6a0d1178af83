package org.polymagick.tests.manual

import java.nio.ByteBuffer
import java.nio.file.Path
import org.polymagick.tests.Launch
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** Builds the manual's operator and codec into a jar, as an outsider would, and uses them. */
class ExtendingSpec extends Specification {
    @Shared
    @TempDir
    Path folder
    @Shared
    Desk desk

    def setupSpec() {
        def commands = Page.runBy(ExtendingSpec, 'docs/extending.md')
        desk = new Desk(folder, commands.first().page)
        commands.each { desk.pass(it, it.text, [CHECKOUT: Launch.ROOT.toString()]) }
    }

    def 'a script has the operator, and the codec keeps to the format'() {
        given: 'two pixels in farbfeld, and the same with their second row cut off'
        desk.put('two.ff': farbfeld(1, [0, 0x8000, 0xFFFF, 0xFFFF, 0x1234, 0, 0, 0x4000]), 'cut.dat': farbfeld(2, [0] * 8))
        folder.resolve('use.groovy').text = '''
            def image = Magick.open('two.ff').write('same.ff').fade(amount: 0.2).write('faded.ff')
            println image.Fade(2).code
            println image.Read('cut.dat').code
            Magick.open('xc:gray(20%)', size: '2x1').write('grey.ff')
        '''

        when:
        def classPath = "${Launch.ROOT.resolve('cli/target/polymagick-cli.jar')}:extras.jar"
        def run = Launch.of(folder, '-cp', classPath, 'org.polymagick.cli.Main', 'run', 'use.groovy', launcher: "${System.getProperty('java.home')}/bin/java")

        then:
        [run.out, run.err] == ['410\n325\n', '']
        folder.resolve('same.ff').bytes == folder.resolve('two.ff').bytes
        folder.resolve('grey.ff').bytes == farbfeld(1, [0x3333, 0x3333, 0x3333, 0xFFFF] * 2)

        and: 'each colour has become 0x3333 and four fifths of itself, and alpha is as it was'
        folder.resolve('faded.ff').bytes == farbfeld(1, [0x3333, 0x9999, 0xFFFF, 0xFFFF, 0x41C3, 0x3333, 0x3333, 0x4000])
    }

    /** A file that is two pixels wide. */
    private static byte[] farbfeld(int height, List<Integer> samples) {
        def file = ByteBuffer.allocate(16 + 2 * samples.size()).put('farbfeld'.bytes).putInt(2).putInt(height)
        samples.each { file.putShort(it as short) }
        file.array()
    }
}
