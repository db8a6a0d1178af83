package org.polymagick.tests

import org.polymagick.docs.GeneratedFiles
import org.polymagick.internal.catalog.Catalog
import spock.lang.Specification

class GeneratedFilesSpec extends Specification {
    static final Map<String, String> FILES = GeneratedFiles.all()

    def setupSpec() {
        if (System.getProperty('regenerate') != null) {
            Launch.ROOT.resolve('docs/reference').toFile().with { it.deleteDir() && it.mkdirs() }
            FILES.each { path, text -> Launch.ROOT.resolve(path).write(text, 'UTF-8') }
        }
    }

    def 'no generated file is stale or left over; mvn verify -Dregenerate renews them'() {
        expect:
        FILES.findAll { path, text -> Launch.ROOT.resolve(path).toFile().with { !it.exists() || it.getText('UTF-8') != text } }.keySet().empty
        Launch.ROOT.resolve('docs/reference').toFile().list().every { "docs/reference/$it".toString() in FILES }
    }

    def 'the IDE declarations run, and declare each operator in both styles'() {
        given:
        def declared = []
        def members = [method: { declared << it.name }, property: { declared << it.name }]
        def ide = [context: { it }, scriptScope: { }, parameter: { it }, contributor: { _, body -> members.with(body) }]

        when:
        new GroovyShell(new Binding(ide)).evaluate(FILES.find { it.key.endsWith('.gdsl') }.value)

        then:
        declared.containsAll(Catalog.operatorNames() + ['resize', 'clahe', 'input', 'output'])
    }
}
