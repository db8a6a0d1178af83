package org.polymagick.tests

import java.lang.reflect.Modifier
import java.nio.file.Path
import java.util.jar.JarFile
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** Looks at the jars that the launcher runs. */
class PublicApiSpec extends Specification {
    static final Set<String> PUBLIC = ['', '.value', '.groovy', '.js', '.web'].collect { "org.polymagick$it".toString() }

    @TempDir
    Path folder

    @Shared
    List<JarFile> jars

    def setupSpec() {
        Launch.of(Launch.ROOT, '--prepare', 'tools')
        jars = Launch.ROOT.resolve('cli/target/lib').toFile().listFiles().findAll { it.name.startsWith('polymagick-') }.collect { new JarFile(it) }
    }

    def cleanupSpec() {
        jars*.close()
    }

    static List<String> classesOf(JarFile jar) {
        jar.entries().toList()*.name.findAll { it.endsWith('.class') }.collect { (it - ~/\.class$/).replace('/', '.') }
    }

    static String packageOf(String name) {
        name.take(name.lastIndexOf('.'))
    }

    static boolean isVisible(Class<?> type) {
        Modifier.isPublic(type.modifiers) && (type.enclosingClass == null || isVisible(type.enclosingClass))
    }

    /** What a caller sees of a type: its head, its supertypes, and each member that it can use. */
    static List<String> signaturesOf(Class<?> type) {
        def members = [*type.constructors, *type.methods, *type.fields].findAll { !it.synthetic }
        [type.toGenericString(), *members*.toGenericString(), *[type.genericSuperclass, *type.genericInterfaces].findAll()*.typeName]
    }

    /** The types in a signature that are neither ours and public, nor the JDK's, nor the polyglot API's. */
    static List<String> leaksOf(String signature) {
        signature.findAll(/\b(?:[a-z][a-z0-9]*\.)+[A-Z][\w$]*/).findAll { name ->
            packageOf(name) in PUBLIC ? !isVisible(PublicApiSpec.classLoader.loadClass(name)) : !(name =~ /^(java|org\.graalvm\.polyglot)\./)
        }
    }

    def 'no public signature names an internal type'() {
        given:
        def types = jars.collectMany { classesOf(it) }
            .findAll { packageOf(it) in PUBLIC }
            .collect { PublicApiSpec.classLoader.loadClass(it) }
            .findAll { isVisible(it) }

        expect:
        types*.simpleName.containsAll(['Magick', 'ResizeOptions', 'Geometry', 'MagickJs', 'MagickExtensions'])
        types.collectMany { signaturesOf(it) }.findAll { leaksOf(it) }.unique() == []
    }

    def 'a leak would be seen, even as a type argument'() {
        expect:
        leaksOf('public java.util.List<org.polymagick.internal.image.Image> org.polymagick.Magick.frames(org.polymagick.js.Bridge)') ==
            ['org.polymagick.internal.image.Image', 'org.polymagick.js.Bridge']
    }

    def 'each jar has a module name and packages of its own, as the module path demands'() {
        given:
        def names = jars.collect { it.manifest.mainAttributes.getValue('Automatic-Module-Name') }
        def packages = jars.collectMany { classesOf(it).collect { name -> packageOf(name) }.unique() }

        expect:
        names.every { it?.startsWith('org.polymagick') }
        names.toUnique() == names
        packages.toUnique() == packages
    }

    def 'the engine reads, letters and writes on the module path, with only the libraries that come with it'() {
        given:
        def path = Launch.ROOT.resolve('cli/target/lib').toFile().listFiles().findAll { it.name =~ /^(polymagick-engine|pdfbox|fontbox|commons-logging|xmpcore)-/ }
        folder.resolve('Job.java').text = """class Job {
            public static void main(String[] arguments) {
                System.out.print(org.polymagick.Magick.open("rose:").annotate("text").write("a.webp").read("a.webp").at(1).get("%m %w"));
            }
        }"""

        when:
        def launch = Launch.of(folder, '-p', path.join(':'), '--add-modules', 'ALL-MODULE-PATH', 'Job.java', launcher: "${System.getProperty('java.home')}/bin/java")

        then:
        [launch.out, launch.err] == ['WEBP 70', '']
    }
}
