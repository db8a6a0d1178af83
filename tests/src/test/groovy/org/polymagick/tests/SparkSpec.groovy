package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.Magick
import org.polymagick.bench.BatchTrial
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

/** Batches on a real Spark, which the launcher fetches, with all its processes on the loopback address. */
@Requires(value = { sys['polymagick.spark'] }, reason = 'only -Pspark fetches Spark')
class SparkSpec extends Specification {
    /** These JVMs live for seconds. */
    static final List<String> QUICK = ['driver', 'executor'].collect {
        "--conf=spark.${it}.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC".toString()
    }

    @TempDir
    Path folder

    def cleanupSpec() {
        BatchTrial.clearWorkFolders()
    }

    def 'executors give the bytes of a local run through a Hadoop file system, though one is killed midway'() {
        given:
        def trial = new BatchTrial(folder, Magick.open('logo:'), 40)
        def local = trial.run('trial.groovy', 'photos', '-o', 'local')
        def mount = [
            "--conf=spark.hadoop.fs.viewfs.mounttable.trial.link./data=${folder.toUri()}".toString(),
            '--conf=spark.hadoop.fs.file.impl=org.apache.hadoop.fs.RawLocalFileSystem',
        ]
        String[] words = ['trial.groovy', 'viewfs://trial/data/photos/*.jpg', '-o', 'viewfs://trial/data/spark',
            '--spark', BatchTrial.CLUSTER, *mount, *QUICK]

        when:
        def run = trial.runWithAKill(words)

        then:
        run.status() == 0
        run.errors().readLines().every { it.endsWith('...') }
        run.done().toSorted() == local.done().toSorted()
        trial.contents('spark') == trial.contents('local')
        trial.contents('spark').values().toSet().size() == 40

        when:
        def again = trial.run(words)

        then:
        [again.status(), again.done(), again.errors()] == [0, [], '']
    }

    def 'JavaScript has its modules, its files, our libraries and the limits on an executor'() {
        given:
        Files.createDirectories(folder.resolve('in'))
        ['é 1.pdf', 'b.miff.bz2'].each { Magick.open('rose:').write(folder.resolve("in/$it")) }
        Magick.open('logo:').write(folder.resolve('in/large.png'))
        Magick.open('xc:lime', size: '4x4').write(folder.resolve('mark.png'))
        folder.resolve('size.js').text = "export const size = '35x23!';"
        folder.resolve('s.js').text = '''\
            import { size } from './size.js';
            Magick.open(input).resize(size).composite({ image: Magick.open('mark.png') }).write(output);
            '''
        def words = ['batch', 's.js', 'in', '--format', 'png', '--with', 'mark.png']
        def limit = [POLYMAGICK_WIDTH_LIMIT: '100']

        when:
        def local = Launch.of(folder, *words, '-o', 'local', environment: limit)
        def run = Launch.of(folder, *words, '--spark', 'local-cluster[1,2,1024]', *QUICK, environment: limit)

        then:
        run.status == 1
        run.err.readLines().takeRight(2) == [local.err.readLines().first(), "polymagick: 2 done, 1 failed; the output folder is 'out'"]
        local.err.startsWith('in/large.png: s.js:2: Exception 400')
        ['é 1.png', 'b.png'].every { folder.resolve("out/$it").bytes == folder.resolve("local/$it").bytes }
    }
}
