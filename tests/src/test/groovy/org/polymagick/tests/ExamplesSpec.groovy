package org.polymagick.tests

import groovy.transform.TypeChecked
import java.nio.file.Path
import org.codehaus.groovy.control.CompilerConfiguration
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer
import org.codehaus.groovy.control.customizers.ImportCustomizer
import org.polymagick.Magick
import org.polymagick.web.Request
import org.polymagick.web.Response
import spock.lang.Specification
import spock.lang.TempDir

class ExamplesSpec extends Specification {
    static final Path EXAMPLES = Launch.ROOT.resolve('scripts-examples')

    /** The file that each example writes when it is given no arguments, with its format and size. */
    static final Map RESULTS = [
        animation: ['animation.gif', 'GIF 320x240'],
        avatar: ['avatar.png', 'PNG 264x264'],
        button: ['button.png', 'PNG 240x72'],
        'contact-sheet': ['contact-sheet.jpg', ~/JPEG 900x\d+/],
        gallery: ['gallery.jpg', ~/JPEG 1548x\d+/],
        'social-card': ['social-card.png', 'PNG 1200x630'],
        sprites: ['sprites.png', 'PNG 192x48'],
        thumbnail: ['thumbnail.jpg', 'JPEG 400x300'],
        'visual-diff': ['visual-diff.png', ~/PNG 1008x2\d\d/],
        watermark: ['watermark.jpg', 'JPEG 640x480'],
    ]

    @TempDir
    Path folder

    def '#name makes the same picture in Groovy and in JavaScript'() {
        when:
        def files = ['groovy', 'js'].collect { language ->
            def launch = Launch.of(folder, 'run', EXAMPLES.resolve("${name}.$language"))
            assert [launch.status, launch.err] == [0, '']
            folder.resolve(RESULTS[name][0]).with { [it.bytes, it.toFile().delete()][0] }
        }

        then:
        files[0] == files[1]
        Magick.open(files[0]).get('%m %wx%h') ==~ RESULTS[name][1]

        where:
        name << EXAMPLES.toFile().list().findAll { it ==~ /.*\.(groovy|js)/ }.collect { it.takeBefore('.') }.unique().sort()
    }

    static abstract class WithArguments extends Script {
        String[] args
        Request request
        Response response
    }

    def '#file.name passes the type checker'() {
        given:
        def configuration = new CompilerConfiguration(scriptBaseClass: WithArguments.name).addCompilationCustomizers(
            new ImportCustomizer().addStarImports('org.polymagick', 'org.polymagick.value'), new ASTTransformationCustomizer(TypeChecked))

        expect:
        new GroovyShell(getClass().classLoader, configuration).parse(file.text) instanceof WithArguments

        where:
        file << ['.', 'web'].collectMany { EXAMPLES.resolve(it).toFile().listFiles().toList() }.findAll { it.name.endsWith('.groovy') }.sort()
    }
}
