package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.Magick
import spock.lang.Specification
import spock.lang.Tag
import spock.lang.TempDir

/**
 * Clones the sources as they stand and uses the clone as a newcomer would. To save the time of a second build, a stand-in
 * for Maven hands over the jars of this one, unless {@code -Dpolymagick.realBuild} is given.
 */
@Tag('tools')
class CloneSpec extends Specification {
    static final String CLONE = """
        git init -q --bare origin.git
        git() { command git -c user.name=test -c user.email=test@localhost -c commit.gpgSign=false "\$@"; }
        git --git-dir=origin.git --work-tree="\$0" add --all
        git --git-dir=origin.git --work-tree="\$0" commit -q -m Snapshot
        git clone -q "file://\$PWD/origin.git" 'my clone'
    """

    static final String MAVEN = """#!/bin/sh -e
        test -f pom.xml
        cp -R '${Launch.ROOT}/cli/target/lib' '${Launch.ROOT}/cli/target/polymagick-cli.jar' cli/target
        touch cli/target/classpath
    """

    @TempDir
    Path folder

    Map<String, String> withoutASecondBuild() {
        def maven = Files.createDirectory(folder.resolve('stand-in')).resolve('mvn').toFile()
        maven.text = MAVEN
        maven.executable = true
        [PATH: "$maven.parent:${System.getenv('PATH')}".toString(), POLYMAGICK_OPTS: '-Xshare:auto']
    }

    def 'through a link, a clone builds once and runs the thumbnail scripts in another folder'() {
        given:
        def cloning = Launch.of(folder, '-ec', CLONE, Launch.ROOT, launcher: 'bash')
        assert cloning.status == 0, cloning.err
        def options = [
            launcher: Files.createSymbolicLink(folder.resolve('link'), Path.of('my clone/polymagick')),
            environment: System.getProperty('polymagick.realBuild') != null ? [:] : withoutASecondBuild(),
        ]
        def work = Files.createDirectory(folder.resolve('work'))

        when:
        def (first, second) = ['groovy', 'js'].collect { Launch.of(options, work, 'run', "../my clone/scripts-examples/thumbnail.$it", 'logo:', "${it}.jpg") }

        then:
        [first.status, first.out] == [0, 'Wrote groovy.jpg, 400x300\n']
        first.err.startsWith('polymagick: building...\n')
        [second.status, second.out, second.err] == [0, 'Wrote js.jpg, 400x300\n', '']
        ['groovy.jpg', 'js.jpg'].every { Magick.open(work.resolve(it)).get('%m %wx%h') == 'JPEG 400x300' }
        Launch.of(folder.resolve('my clone'), 'status', '--porcelain', launcher: 'git').out == ''
    }
}
