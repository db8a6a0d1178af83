package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.time.Duration
import org.openqa.selenium.Keys
import org.openqa.selenium.interactions.Actions
import org.polymagick.Magick
import org.polymagick.web.internal.studio.Origin
import org.polymagick.web.internal.studio.Pictures
import org.polymagick.web.internal.studio.Studio
import spock.lang.AutoCleanup
import spock.lang.Requires
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Tag
import spock.lang.TempDir

/** The Studio's page, as a person uses it. */
@Tag('tools')
class StudioPageSpec extends Specification {
    static final List<Integer> BLUE = [0x33, 0x66, 0x99]
    static final List<Integer> TAN = [0xCC, 0x99, 0x66]

    @Shared @TempDir Path folder
    @Shared @AutoCleanup Chromium browser

    Pictures pictures = new Pictures()
    @AutoCleanup Studio studio = new Studio(pictures, 0)

    def setupSpec() {
        browser = new Chromium(folder)
    }

    def cleanup() {
        assert browser.problems() == []
        browser.driver.get('about:blank')
    }

    /** Shows a picture in {@link #BLUE}. */
    void start(String size = '200x100') {
        pictures.add(Origin.file('blue.png'), Magick.open('xc:#336699', size: size, depth: 8))
        browser.visit(studio.address())
    }

    void press(CharSequence... keys) {
        browser.driver.switchTo().activeElement().sendKeys(keys)
        browser.settle()
    }

    void click(String selector) {
        browser.one(selector).click()
        browser.settle()
    }

    void add(String query) {
        browser.one('#search').sendKeys(query, Keys.ENTER)
        browser.settle()
    }

    /** Drags from one place to another, each counted from the middle of the viewport. */
    void drag(int x, int y, int toX, int toY) {
        def viewport = browser.one('#viewport')
        new Actions(browser.driver, Duration.ZERO).moveToElement(viewport, x, y).clickAndHold().moveToElement(viewport, toX, toY).release().perform()
        browser.settle()
    }

    List<String> steps() {
        browser.all('#step-list .title').collect { it.text.split(/\s+/).join(' ') }
    }

    String script(String language) {
        browser.one("#tab-$language").click()
        browser.until { browser.one('#code').getDomAttribute('aria-busy') == 'false' }
        browser.one('#code').getDomProperty('textContent')
    }

    Path download(String name) {
        def file = browser.downloads.resolve(name)
        Files.deleteIfExists(file)
        click('#download')
        browser.until { Files.exists(file) && Files.size(file) }
        file
    }

    def 'a photo is opened, edited and downloaded, and each of its three scripts writes that same file'() {
        given:
        def photo = folder.resolve("it's \$1 [a].jpg")
        Magick.open('plasma:', size: '240x320', seed: 4).set(orientation: 'RightTop').write(photo)
        browser.visit(studio.address())

        when:
        browser.one('#files').sendKeys(photo.toString())
        browser.until { browser.one('#size').text == '320 × 240' }
        ['modulate', 'addnoise', 'negate'].each { add(it) }
        click('#undo')
        click('#tool-crop')
        drag(-100, -80, 99, 69)
        click('#tool-pen')
        drag(-50, 0, 50, 40)
        click('#tool-text')
        drag(-90, 0, -90, 0)
        press('@100%w "$x" \'y\'', Keys.ENTER, '\\n')
        browser.one('#format').sendKeys('PNG')
        def expected = download('it_s_1_a-edited.png').bytes

        then:
        steps()*.split(' ')*.first() == ['Modulate', 'AddNoise', 'Crop', 'Draw', 'Annotate']
        Magick.open(expected).get('%wx%h%O') == '200x150+0+0'

        when:
        def scripts = ['groovy', 'js', 'convert'].collectEntries { [it, Files.writeString(folder.resolve("edit.$it"), script(it))] }
        def path = "${Launch.ROOT}${File.pathSeparator}${System.getenv('PATH')}".toString()
        def written = scripts.collectEntries { language, file ->
            def run = language == 'convert' ? Launch.of(folder, file, launcher: 'sh', environment: [PATH: path]) : Launch.of(folder, 'run', file)
            assert run.err == ''
            def output = folder.resolve('it_s_1_a-edited.png')
            [language, output.bytes.tap { Files.delete(output) }]
        }

        then:
        written.findAll { it.value != expected }.keySet().empty
    }

    def 'steps are edited, moved, turned off, deleted, undone and redone, and outlast a reload'() {
        given:
        start()
        add('negate')
        add('colorize')

        when:
        press('red', Keys.TAB, Keys.TAB, '100%')

        then:
        browser.shown() == [255, 0, 0]

        when:
        click('[aria-label="Move Colorize up"]')

        then:
        browser.shown() == [0, 255, 255]

        when:
        click('[aria-label="Apply Colorize"]')

        then:
        browser.shown() == TAN
        !script('groovy').contains('colorize')

        when:
        click('[aria-label="Delete Colorize"]')
        4.times { click('#undo') }

        then: 'all that was typed in a field is undone at once'
        steps() == ['Negate', 'Colorize red, blend 30%']
        browser.one('#field-blend').getDomProperty('value') == '30%'

        when:
        click('#redo')
        browser.visit(studio.address())

        then:
        browser.shown() == [255, 0, 0]

        when: 'closing the picture is thought better of'
        browser.one('#close').click()
        browser.driver.switchTo().alert().dismiss()

        then:
        steps().size() == 2
        pictures.all().size() == 1
    }

    def 'the keyboard alone chooses a region, applies an operator to it and reads a pixel'() {
        given:
        start()

        when:
        browser.one('#viewport').sendKeys('m', Keys.ENTER, Keys.RIGHT, Keys.DOWN, Keys.chord(Keys.SHIFT, Keys.DOWN), Keys.ENTER)
        press('/')
        press('solariz', Keys.ENTER)
        press('0')
        press(Keys.ESCAPE)

        then:
        steps() == ['Solarize 0, in 17x18+100+50']
        browser.one('#place').text == '116, 67'
        browser.until { browser.one('#pixel').text == TAN.join(' · ') }

        when:
        press(Keys.chord(Keys.SHIFT, Keys.RIGHT))

        then:
        browser.until { browser.one('#pixel').text == BLUE.join(' · ') }

        when:
        2.times { press(Keys.chord(Keys.CONTROL, 'z')) }
        press('/')
        press('motionb', Keys.ENTER)
        press(Keys.TAB, Keys.TAB, Keys.RIGHT, Keys.TAB, Keys.HOME)

        then: 'each number has a slider'
        steps() == ['MotionBlur 0x8.1+0']
    }

    def 'a large picture is compared with its original, zoomed and panned, and its histogram counted'() {
        given:
        start('2400x1600')
        add('solarize')
        press('0')

        when:
        click('#compare')

        then:
        browser.shown(0.4) == BLUE
        browser.shown(0.6) == TAN
        browser.until { browser.one('#means').text.split(/\s+/).join(' ') == 'Mean Red 204.0 Green 153.0 Blue 102.0' }

        when:
        click('#compare')
        click('#zoom')
        drag(0, 0, 200, 100)
        drag(0, 0, 0, 0)

        then:
        browser.one('#zoom').text == '100%'
        browser.one('#place').text in ['1000, 700', '999, 699', '999, 700', '1000, 699']
    }

    def 'a picture is dropped or pasted, and can be the image of a step'() {
        given:
        start()
        def bring = { String event, String name, String colour ->
            browser.script('''const [kind, name, base64] = arguments;
                const data = new DataTransfer();
                data.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
                document.dispatchEvent(kind === 'drop' ? new DragEvent(kind, {dataTransfer: data}) : new ClipboardEvent(kind, {clipboardData: data}));''',
                event, name, Magick.open("xc:$colour", size: '200x100').imageToBlob('png')[0].encodeBase64().toString())
            browser.until { browser.driver.title.startsWith(name) }
            browser.settle()
            browser.shown()
        }

        expect:
        bring('drop', 'dropped.png', 'red') == [255, 0, 0]
        bring('paste', 'pasted.png', 'lime') == [0, 255, 0]

        when:
        add('texture')
        press('blue')

        then:
        browser.shown() == BLUE
        script('js').contains(".texture(Magick.open('blue.png'))")

        when:
        browser.visit(studio.address())

        then:
        browser.one('#picture option:checked').text == 'pasted.png'
    }

    def 'an error stands beside its step, and HTML in a name or a value stays text'() {
        given:
        def html = '<img src=x id=planted>'
        pictures.add(Origin.file(html), Magick.open('xc:red', size: '9x9'))
        browser.visit(studio.address())

        when:
        add('resize')
        press(html)

        then:
        browser.one('#step-list .failed .status').text ==~ /Exception 410: Resize, parameter 'geometry': .*$html.*/
        browser.one('#picture').text == html
        script('groovy').startsWith("Magick.open(Magick.literal('$html'))")
        !browser.all('#planted')
        browser.shown() == [255, 0, 0]
    }

    def 'on a narrow screen every panel is in reach, and every control has a name'() {
        given:
        browser.resize(360, 700)
        browser.visit(studio.address())

        when:
        click('#sample')
        browser.until { browser.one('#size').text == '640 × 480' }
        add('annotate')
        click('.form summary')

        then:
        browser.all(':is(header, #toolbar, .form) :is(button, input, select, textarea)').findAll { it.displayed && !it.accessibleName } == []
        ['operators', 'steps', 'histogram', 'scripts'].every { panel ->
            click("#panels [value=$panel]")
            browser.all('.panel').findAll { it.displayed }*.getDomAttribute('id') == [panel]
        }
        browser.script('return [document.documentElement.scrollWidth, document.documentElement.scrollHeight]') == [360, 700]

        cleanup:
        browser.resize(1280, 800)
    }

    /** Fonts differ between machines, so this renews the picture only when asked, as studio.md says. */
    @Requires({ System.getProperty('screenshot') != null })
    def "the README's screenshot shows an edit of the logo"() {
        given:
        pictures.open('logo:')
        browser.visit(studio.address())

        when:
        add('swirl')
        press('70')
        add('modulate')
        click('.form summary')
        browser.one('#field-hue').sendKeys('70')
        click('#tool-text')
        drag(40, 195, 40, 195)
        press('PolyMagick')
        browser.one('#field-fill').sendKeys(Keys.chord(Keys.CONTROL, 'a'), 'white')
        browser.one('#field-pointsize').sendKeys(Keys.chord(Keys.CONTROL, 'a'), '44')
        ['#step-list li:nth-child(2) .title', '#tool-pan', '#compare'].each { click(it) }
        drag(220, 20, 220, 20)
        browser.until { browser.one('#pixel').text && browser.one('#means').text }

        then:
        script('groovy').contains("annotate(text: 'PolyMagick'")
        browser.screenshot().write(Launch.ROOT.resolve('docs/studio.webp'), quality: 88)
    }
}
