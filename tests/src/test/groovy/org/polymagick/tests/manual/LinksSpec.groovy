package org.polymagick.tests.manual

import java.nio.file.Files
import org.polymagick.tests.Launch
import spock.lang.Specification

class LinksSpec extends Specification {
    def 'each link on #page leads to a file, and to a heading that it has'() {
        expect:
        page.links.findAll { !it.contains('://') && !leadsSomewhere(page, it) }.empty

        where:
        page << Page.ALL
    }

    def 'no page has a heading twice'() {
        expect:
        Page.ALL.findAll { it.anchors.toUnique() != it.anchors }.empty
    }

    def "the README's table lists each chapter once"() {
        given:
        def listed = Page.ALL.first().prose.findResults { it.find(~/^\| \[.+?\]\((docs\/[^\/]+)\)/) { it[1] } }

        expect:
        listed.sort() == Page.ALL*.name.grep(~/docs\/[^\/]+/)
    }

    def 'each other file in docs is linked to'() {
        given:
        def linked = Page.ALL.collectMany { page -> page.links.collect { page.resolve(it.replaceFirst(/#.*/, '')) } }

        expect:
        Files.walk(Launch.ROOT.resolve('docs')).withCloseable { it.toList() }.findAll { Files.isRegularFile(it) && !(it in linked) }.empty
    }

    private static boolean leadsSomewhere(Page page, String link) {
        def (name, anchor) = link.split('#').toList()
        def file = name ? page.resolve(name) : Launch.ROOT.resolve(page.name)
        Files.exists(file) && (!anchor || anchor in Page.ALL.find { Launch.ROOT.resolve(it.name) == file }?.anchors)
    }
}
