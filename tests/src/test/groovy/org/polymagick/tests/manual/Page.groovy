package org.polymagick.tests.manual

import java.nio.file.Path
import org.polymagick.tests.Launch

/** A page of the manual, cut into its fenced blocks and the lines around them. */
class Page {
    static final List<Page> ALL = (['README.md'] + namesUnder('docs')).collect { new Page(it, Launch.ROOT.resolve(it).getText('UTF-8')) }

    /** Its path from the project's root. */
    final String name
    final List<Block> blocks = []
    final List<String> prose = []

    Page(String name, String markdown) {
        this.name = name
        def lines = markdown.readLines()
        Block justAbove = null
        for (int at = 0; at < lines.size(); at++) {
            def opening = lines[at] =~ /^([ >]*)(`{3,}|~{3,})\s*(\S*)/
            if (opening) {
                def block = blockAt(lines, at, opening.group(1), opening.group(2), opening.group(3))
                if (block.language == 'text' && !block.marker) {
                    justAbove?.output = block.text
                } else {
                    justAbove = block
                }
                blocks << block
                at += block.text.count('\n') + 1
            } else if (lines[at].startsWith('![')) {
                justAbove?.pictures?.addAll(linksIn(lines[at]))
                prose << lines[at]
            } else if (!lines[at].blank) {
                justAbove = null
                prose << lines[at]
            }
        }
    }

    /** The samples that a page leaves to that spec. */
    static List<Block> runBy(Class spec, String name) {
        ALL.find { it.name == name }.blocks.findAll { it.marker == 'run by' && it.subject == spec.simpleName }
    }

    Path resolve(String relative) {
        Launch.ROOT.resolve(name).resolveSibling(relative).normalize()
    }

    List<String> getLinks() {
        prose.collectMany { linksIn(it) }
    }

    /** The names that GitHub gives the headings. */
    List<String> getAnchors() {
        prose.grep(~/#+ .*/).collect { it.takeAfter(' ').toLowerCase(Locale.ROOT).replaceAll(/[^\p{L}\d _-]/, '').replace(' ', '-') }
    }

    @Override
    String toString() {
        name
    }

    private Block blockAt(List<String> lines, int at, String indent, String fence, String language) {
        def body = lines.drop(at + 1).takeWhile { it != indent + fence }
        assert at + 1 + body.size() < lines.size(): "$name:${at + 1}: the block never ends"
        def comment = (at > 0 ? lines[at - 1] : '') =~ /<!-- (.+?): (.+) -->/
        def (marker, subject) = comment ? comment[0].drop(1) : []
        new Block(page: this, line: at + 1, language: language, text: body.collect { it.drop(indent.size()) + '\n' }.join(), marker: marker, subject: subject)
    }

    private static List<String> linksIn(String line) {
        line.replaceAll(/`[^`]*`/, '').findAll(/\]\(([^)]+)\)/) { it[1] }
    }

    private static List<String> namesUnder(String folder) {
        def names = []
        Launch.ROOT.resolve(folder).traverse(nameFilter: ~/.*\.md/) { names << Launch.ROOT.relativize(it).toString() }
        names.sort()
    }
}
