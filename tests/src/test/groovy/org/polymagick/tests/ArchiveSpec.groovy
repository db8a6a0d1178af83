package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.PosixFilePermissions
import java.util.jar.JarFile
import java.util.zip.ZipFile
import org.polymagick.Magick
import spock.lang.Requires
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** Unpacks the archive where nobody can write, and uses it as somebody who is not root. */
@Requires(value = { Files.exists(Launch.ROOT.resolve('dist/target/staged')) }, reason = "'mvn test' stops short of the archive")
class ArchiveSpec extends Specification {
    static final String NAME = "polymagick-${System.getProperty('polymagick.version')}"
    static final Path TAR = Launch.ROOT.resolve("dist/target/${NAME}.tar.gz")
    static final boolean AS_ROOT = System.getProperty('user.name') == 'root'

    /** What puts a command under an ordinary user. Root can write anywhere, and without setpriv stays root. */
    static final List<String> UNPRIVILEGED = AS_ROOT && System.getenv('PATH').split(':').any { new File(it, 'setpriv').canExecute() } ?
        ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'] : []

    @Shared
    @TempDir
    Path base

    @Shared
    Path root

    /** A copy with no space in its path, since JDK 17 keeps the classes of such a jar out of a class-data archive. */
    @Shared
    Path plain

    Path home

    def setupSpec() {
        Files.setPosixFilePermissions(base, PosixFilePermissions.fromString('rwxr-xr-x'))
        root = base.resolve("my programs/$NAME")
        plain = base.resolve('plain')
        Files.createSymbolicLink(base.resolve('link'), root.resolve('bin/polymagick'))
        shell('mkdir -m 755 "my programs" && tar xpzf "$1" -C "my programs" && cp -Rp "$2" plain && chmod -R a-w "my programs" plain', TAR, root)
    }

    def cleanupSpec() {
        shell('chmod -R u+w "my programs" plain')
    }

    def setup() {
        home = Files.createTempDirectory(base, 'home')
        if (UNPRIVILEGED) {
            Files.setAttribute(home, 'unix:uid', 65534)
        }
    }

    void shell(String command, Object... arguments) {
        def launch = Launch.of(base, '-c', command, 'sh', *arguments, launcher: 'sh')
        assert launch.status == 0, launch.err
    }

    /** Runs a command in the home folder. */
    Launch run(Map<String, String> environment, Object... words) {
        def command = [*UNPRIVILEGED, *words]
        Launch.of(home, *command.tail(), launcher: command.head(), environment: [HOME: home.toString(), XDG_CACHE_HOME: ''] + environment)
    }

    /** Runs a job, which must work and print nothing more, and tells whether its classes came from a class-data archive. */
    boolean usesArchive() {
        def launch = run([POLYMAGICK_OPTS: '-Xlog:class+load:classes.log::filecount=0'], plain.resolve('bin/polymagick'), 'identify', '-format', '%w', 'rose:')
        assert [launch.status, launch.out.trim(), launch.err] == [0, '70', '']
        home.resolve('classes.log').text.contains('org.polymagick.internal.catalog.Catalog source: shared objects file')
    }

    def '#script runs through a link in another folder, with no home'() {
        when:
        def launch = run([HOME: '/nonexistent'], base.resolve('link'), 'run', root.resolve("scripts-examples/$script"))

        then:
        [launch.status, launch.out, launch.err] == [0, 'Wrote thumbnail.jpg, 400x300\n', '']
        Magick.open(home.resolve('thumbnail.jpg')).get('%m %wx%h') == 'JPEG 400x300'
        home.toFile().list() as List == ['thumbnail.jpg']

        where:
        script << ['thumbnail.groovy', 'thumbnail.js']
    }

    @Requires({ !AS_ROOT || UNPRIVILEGED })
    def "the class-data archive lies in the user's private cache, and serves only the build that it was made for"() {
        given: 'the archive of an installation that is gone'
        def cache = home.resolve('.cache/polymagick')
        def orphan = cache.resolve("archives$base/older/tools.jsa")
        run([:], 'sh', '-c', 'umask 077 && mkdir -p "${0%/*}" && : >"$0"', orphan)
        assert Files.exists(orphan)

        expect:
        [usesArchive(), usesArchive()] == [false, true]
        cache.resolve("archives${plain.toRealPath()}").toFile().list().any { it.startsWith('tools-') }
        !Files.exists(orphan.parent)

        when: 'another build is unpacked over this one, with the same times'
        shell('chmod u+w "$1" && echo another >"$1"', plain.resolve('build-id'))

        then:
        !usesArchive()
    }

    @Requires({ !AS_ROOT || UNPRIVILEGED })
    def 'no class-data archive is put where others can change it'() {
        given:
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString('rwxrwxrwx'))

        expect:
        !usesArchive()
        home.toFile().list() as List == ['classes.log']
    }

    def 'it has every format'() {
        given:
        home.resolve('a.svg').text = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"/>'

        when:
        def launch = run([POLYMAGICK_OPTS: '-Xshare:auto'], root.resolve('bin/polymagick'), 'convert', 'a.svg', '-fft', '-delete', '1', 'a.pdf.bz2')

        then:
        [launch.status, launch.err] == [0, '']
        Magick.open(home.resolve('a.pdf.bz2')).get('%m') == 'PDF'
    }

    def 'it holds the jars that the command line names, and a licence for each library'() {
        given:
        def named = new JarFile(root.resolve('polymagick-cli.jar').toFile()).withCloseable { it.manifest.mainAttributes.getValue('Class-Path').split(' ') }
        def jars = root.resolve('lib').toFile().list()
        def licences = root.resolve('licenses').toFile().listFiles().findAll { it.listFiles().any { file -> file.length() > 500 } }

        expect:
        jars.collect { "lib/$it".toString() }.toSet() == named.toList().toSet()
        !jars.any { it =~ /spark|hadoop|scala/ }
        licences*.name.toSet() == jars.findAll { !it.startsWith('polymagick-') }.collect { it - '.jar' }.toSet()
        root.resolve('LICENSE').text == Launch.ROOT.resolve('LICENSE').text
    }

    def 'it has none of Spark, and the driver for it only if the build asked for that'() {
        when:
        def script = plain.resolve('scripts-examples/thumbnail.js')
        def launch = run([SPARK_HOME: '', POLYMAGICK_OPTS: '-Xshare:auto'], plain.resolve('bin/polymagick'), 'batch', script, '.', '--spark', 'local')

        then:
        [launch.status, launch.err] == [2, "polymagick: $cause\n"]
        plain.resolve('lib').toFile().list().findAll { it =~ /spark|hadoop|scala/ } == []

        where:
        cause = System.getProperty('polymagick.spark') ? '--spark needs Apache Spark 4; install it and set SPARK_HOME' :
            "this archive has no driver for Spark; use a checkout, or make one with 'mvn package -Pspark'"
    }

    def 'its completion script works'() {
        given:
        def script = 'source "$0"; COMP_WORDS=(polymagick mogr); COMP_CWORD=1; _polymagick; echo "${COMPREPLY[*]}"'

        expect:
        Launch.of(base, '-c', script, root.resolve('completion/polymagick.bash'), launcher: 'bash').out == 'mogrify\n'
    }

    def 'the zip has the same files, all with one time, and a launcher for Windows with its line ends'() {
        given:
        def zip = new ZipFile(TAR.resolveSibling("${NAME}.zip").toFile())
        def entries = zip.entries().toList().findAll { !it.directory }
        def files = Files.walk(root).withCloseable { it.filter(Files::isRegularFile).toList() }

        expect:
        entries*.name.toSet() == files.collect { root.parent.relativize(it).toString() }.toSet()
        entries*.time.toSet().size() == 1
        zip.getInputStream(zip.getEntry("$NAME/bin/polymagick.cmd")).text.split('\n').every { it.endsWith('\r') }

        cleanup:
        zip.close()
    }

    def 'a launcher that was copied out says to link instead'() {
        given:
        def copy = Files.copy(root.resolve('bin/polymagick'), home.resolve('polymagick'))

        when:
        def launch = Launch.of(home, 'help', launcher: copy)

        then:
        launch.status == 1
        launch.err.readLines() == ["polymagick: cannot find the installation around '${copy.toRealPath()}'; link to the launcher, and do not copy it"]
    }
}
