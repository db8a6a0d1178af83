package org.polymagick.tests

import java.nio.file.Path
import org.polymagick.Magick
import org.polymagick.web.internal.studio.Origin
import org.polymagick.web.internal.studio.Pictures
import org.polymagick.web.internal.studio.Studio
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Tag
import spock.lang.TempDir

/** The Studio's page, as a person uses it. */
@Tag('tools')
class StudioPageSpec extends Specification {
    @Shared @TempDir Path folder
    @Shared @AutoCleanup Chromium browser

    Pictures pictures = new Pictures()
    @AutoCleanup Studio studio = new Studio(pictures, 0)

    def setupSpec() {
        browser = new Chromium(folder)
    }

    def 'shows a picture that is open'() {
        given:
        pictures.add(Origin.file('plain.png'), Magick.open('xc:#336699', size: '3000x2000'))

        when:
        browser.visit(studio.address())

        then:
        browser.shown() == [0x33, 0x66, 0x99]
        browser.one('#size').text == '3000 × 2000'
        browser.problems() == []
    }
}
