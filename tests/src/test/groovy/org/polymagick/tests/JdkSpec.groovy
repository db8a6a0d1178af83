package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** What the launcher says of a Java that will not do. */
class JdkSpec extends Specification {
    static final String ADVICE = 'install a JDK, 17 or later, or correct JAVA_HOME'

    @TempDir
    Path folder

    /** A home whose {@code java} is that shell script. */
    Map<String, String> jdk(String script, String release = null) {
        def java = Files.createDirectories(folder.resolve('jdk/bin')).resolve('java').toFile()
        java.text = "#!/bin/sh\n$script\n"
        java.executable = true
        if (release) {
            folder.resolve('jdk/release').text = "JAVA_RUNTIME_VERSION=\"99\"\nJAVA_VERSION=\"$release\"\n"
        }
        [JAVA_HOME: folder.resolve('jdk').toString()]
    }

    def 'a missing JDK gives one line'() {
        when:
        def launch = Launch.of(folder, 'help', environment: [JAVA_HOME: '/no/where'])

        then:
        [launch.status, launch.out, launch.err] == [1, '', "polymagick: cannot find '/no/where/bin/java'; $ADVICE\n"]
    }

    def 'a Java that #problem gives one line'() {
        when:
        def launch = Launch.of(folder, 'help', environment: jdk(script, release))

        then:
        [launch.status, launch.out, launch.err] == [1, '', "polymagick: '$folder/jdk/bin/java' $problem; $ADVICE\n"]

        where:
        problem          | release     | script
        'is Java 8'      | '1.8.0_412' | 'echo started'
        'is Java 16'     | '16.0.2'    | 'echo started'
        'is Java 11'     | null        | 'echo "    java.specification.version = 11" >&2'
        'does not start' | null        | 'echo "No Java runtime present" >&2; exit 1'
    }

    def "a version manager's stand-in leads to its JDK"() {
        given:
        def environment = jdk("exec '${System.getProperty('java.home')}/bin/java' \"\$@\"")

        when:
        def launch = Launch.of(folder, 'identify', '-format', '%w', 'rose:', environment: environment)

        then:
        [launch.status, launch.out.trim(), launch.err] == [0, '70', '']
    }

    def 'a checkout is not built without a compiler'() {
        given:
        Files.createFile(Files.createDirectory(folder.resolve('cli')).resolve('pom.xml'))
        def launcher = Files.copy(Launch.ROOT.resolve('polymagick'), folder.resolve('polymagick'))

        when:
        def launch = Launch.of(folder, 'help', launcher: launcher, environment: jdk('echo started', '21'))

        then:
        launch.status == 1
        launch.err == "polymagick: '${folder.toRealPath()}/jdk' has no compiler, which the build needs; install a JDK, or correct JAVA_HOME\n"
    }

    def 'a runtime without jshell has no shell, and runs the tools'() {
        given:
        def options = [environment: [POLYMAGICK_OPTS: '--limit-modules java.se -Xshare:auto']]

        when:
        def launch = Launch.of(options, folder, 'shell')

        then:
        launch.status == 1
        launch.err == "polymagick: '${System.getProperty('java.home')}' has no jshell; install a JDK, or correct JAVA_HOME\n"
        Launch.of(options, folder, 'identify', '-format', '%w', 'rose:').out.trim() == '70'
    }
}
