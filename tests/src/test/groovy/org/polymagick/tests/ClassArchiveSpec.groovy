package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardCopyOption
import java.util.concurrent.CompletableFuture
import spock.lang.Specification
import spock.lang.TempDir

/** Works on a copy of the launcher and its jars, so that it may damage them. */
class ClassArchiveSpec extends Specification {
    @TempDir
    Path root

    def setup() {
        Launch.of(root, 'help')
        Launch.ROOT.toFile().list().findAll { Files.exists(Launch.ROOT.resolve("$it/pom.xml")) }.each { module ->
            Files.createDirectories(root.resolve("$module/src/main"))
            Files.createFile(root.resolve("$module/pom.xml"))
        }
        Files.createDirectories(root.resolve('cli/target'))
        Files.createSymbolicLink(root.resolve('cli/target/lib'), Launch.ROOT.resolve('cli/target/lib'))
        Files.createDirectory(root.resolve('config'))
        ['pom.xml', 'polymagick', 'config/jvm.options', 'cli/target/polymagick-cli.jar'].each {
            Files.copy(Launch.ROOT.resolve(it), root.resolve(it), StandardCopyOption.COPY_ATTRIBUTES)
        }
        Files.createFile(root.resolve('cli/target/classpath'))
    }

    Path getArchives() {
        root.resolve('cli/target/archives')
    }

    File getArchive() {
        archives.toFile().listFiles().find { it.name ==~ /.*\.(jsa|aot)/ }
    }

    /** Runs a job, which must work and print nothing more, and tells whether its classes came from an archive. */
    boolean usesArchive(List<String> words = ['identify', '-format', '%w\\n', 'rose:']) {
        def log = Files.createTempFile(root, 'classes', '.log')
        def options = [launcher: root.resolve('polymagick'), environment: [POLYMAGICK_OPTS: "-Xlog:class+load:${log.fileName}".toString()]]
        def launch = Launch.of(options, root, *words)
        assert [launch.status, launch.out, launch.err] == [0, '70\n', '']
        log.text.contains('org.polymagick.internal.catalog.Catalog source: shared objects file')
    }

    def 'launchers that start at once make one archive, which later runs use and keep'() {
        when:
        (1..2).collect { CompletableFuture.supplyAsync({ usesArchive() }, { Thread.start(it.&run) }) }*.join()
        long made = archive.lastModified()

        then:
        archives.toFile().list().toList().sort() == ['', '.lock', '.stamp'].collect { archive.name + it }
        usesArchive()
        archive.lastModified() == made
    }

    def 'an archive is passed over and renewed after #event'() {
        given:
        usesArchive()
        change(archive, root.resolve('cli/target/polymagick-cli.jar').toFile())

        expect:
        [usesArchive(), usesArchive()] == [false, true]

        where:
        event         | change
        'a new build' | { file, jar -> jar.lastModified = System.currentTimeMillis() }
        'damage'      | { file, jar -> file.writable = true; file.bytes = file.bytes.tap { Arrays.fill(it, 8192, it.length, (byte) -1) } }
    }

    def '#name has an archive of its own'() {
        given:
        root.resolve(name).text = "$print(Magick.open('rose:').get('columns'))"

        expect:
        [usesArchive(['run', name]), usesArchive(['run', name])] == [false, true]
        archive.name.startsWith(name - 'a.')

        where:
        name       | print
        'a.groovy' | 'println'
        'a.js'     | 'console.log'
    }

    def 'after a failure, the next attempt waits for an hour'() {
        given: 'a launcher whose rehearsal fails'
        def launcher = root.resolve('polymagick').toFile()
        String sound = launcher.text
        launcher.text = sound.replace('\nexec ', '\n[ "$1" != --rehearse ] && exec ')
        usesArchive()
        launcher.text = sound

        when:
        usesArchive()

        then:
        archive == null

        when:
        archives.toFile().eachFile { it.lastModified = it.lastModified() - 61 * 60_000 }

        then:
        [usesArchive(), usesArchive()] == [false, true]
    }

    def 'where no archive can be written, a run does without'() {
        given: 'a file in the way, which unlike a read-only folder also stops root'
        Files.createFile(archives)

        expect:
        !usesArchive()
    }
}
