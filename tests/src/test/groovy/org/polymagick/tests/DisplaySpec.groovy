package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import org.openqa.selenium.Keys
import org.openqa.selenium.interactions.Actions
import org.polymagick.Magick
import org.polymagick.tests.manual.Page
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Tag
import spock.lang.TempDir
import spock.lang.Timeout

/** display, animate and the methods, from the launcher to the pixels in the browser. */
@Tag('tools')
@Timeout(180)
class DisplaySpec extends Specification {
    static final List<Integer> RED = [255, 0, 0]
    static final List<Integer> LIME = [0, 255, 0]
    static final List<Integer> BLUE = [0, 0, 255]
    static final List<Integer> CYAN = [0, 255, 255]
    static final List<Integer> WHITE = [255, 255, 255]
    static final String HOSTILE = '<img src=x onerror=alert(1)>&amp;.png'

    @Shared @TempDir Path profile
    @Shared @AutoCleanup Chromium browser

    @TempDir Path folder
    Process viewer

    def setupSpec() {
        browser = new Chromium(profile)
    }

    def cleanup() {
        browser.driver.get('about:blank')
        browser.problems()
        viewer?.destroyForcibly()?.waitFor()
    }

    Map<String, String> environment() {
        [BROWSER: 'none', XDG_RUNTIME_DIR: folder.toString(), JAVA_HOME: System.getProperty('java.home'),
         XDG_CACHE_HOME: Launch.ROOT.resolve('tests/target/cache').toString()]
    }

    void launch(Map more = [:], Object... words) {
        def builder = new ProcessBuilder([Launch.ROOT.resolve('polymagick'), *words]*.toString()).directory(folder.toFile())
        builder.environment().putAll(environment() + more)
        viewer = builder.start()
    }

    /** With no browser, the address is printed. */
    void open(Object... words) {
        launch(words)
        browser.visit(new URI(viewer.inputReader().readLine()))
    }

    void paint(String name, String colour) {
        Magick.open("xc:$colour".toString(), size: '2000x1200').write(folder.resolve(name))
    }

    void press(CharSequence... keys) {
        keys.each { new Actions(browser.driver).sendKeys(it).perform() }
    }

    boolean shows(List<Integer> colour) {
        browser.until { browser.shown() == colour }
    }

    boolean stops() {
        browser.until { browser.one('#play').getDomAttribute('aria-label').startsWith('Play') }
    }

    boolean ends() {
        viewer.waitFor(60, TimeUnit.SECONDS) && viewer.exitValue() == 0
    }

    /** Has the page note each frame that is painted, and each wait that is asked for, from now on. */
    void record() {
        browser.driver.executeAsyncScript('''const done = arguments[0];
            const [frames, waits, wait] = [window.painted = [], window.waits = [], setTimeout];
            window.setTimeout = (act, time) => (act.name === 'tick' && waits.push(time), wait(act, time));
            import('./store.js').then(({ state, watch }) => done(watch(['painted'], () => frames.push(state.painted.frame))));''')
    }

    def 'display turns slides, follows a file that changes, takes a remote one, and ends on Quit'() {
        given:
        paint('a.png', 'cyan')
        paint(HOSTILE, 'magenta')
        paint('c.png', 'black')

        when:
        open('display', '-negate', '-update', '0.1', 'a.png', HOSTILE)

        then:
        shows(RED)

        when:
        press(Keys.SPACE)

        then:
        shows(LIME)
        browser.one('#title').text == HOSTILE
        browser.one('#position').text == '2 / 2'

        when:
        folder.resolve(HOSTILE).text = 'half written'

        then:
        browser.until { browser.one('#notice-text').text.contains(HOSTILE) }
        browser.shown() == LIME
        browser.problems().every { it.contains('422') }

        when:
        paint(HOSTILE, 'yellow')

        then:
        shows(BLUE)
        !browser.one('#notice').displayed

        when:
        def sent = Launch.of(folder, 'display', '-remote', 'c.png', environment: environment())

        then:
        [sent.status, sent.out, sent.err] == [0, '', '']
        shows(WHITE)
        browser.one('#position').text == '3 / 3'

        when:
        browser.one('#next').click()

        then:
        shows(RED)
        browser.problems() == []

        when:
        browser.one('#quit').click()

        then:
        ends()
        browser.until { browser.one('#farewell').displayed }
        !browser.one('#quit').displayed
        !browser.problems().any { it.contains('Uncaught') }
    }

    def 'the visual directory shows every file, and leads to each and to a slide show'() {
        given:
        ['red', 'lime', 'blue', 'cyan', 'black', 'white'].eachWithIndex { colour, i -> paint("${i}.png", colour) }
        Files.move(folder.resolve('5.png'), folder.resolve(HOSTILE))

        when:
        open('display', '-delay', '5', '-loop', '1', 'vid:*.png')

        then:
        browser.all('#directory button')*.text == ['0.png', '1.png', '2.png', '3.png', '4.png', HOSTILE]
        browser.until { browser.all('#directory img')*.getDomProperty('naturalWidth') == ['320'] * 6 }

        when: 'the slide show runs from the third to its end'
        press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ENTER)

        then:
        shows(WHITE)
        stops()
        browser.one('#position').text == '6 / 6'

        when:
        press('d')
        browser.all('#directory button')[3].click()

        then:
        shows(CYAN)

        and: 'the first has been let go of'
        browser.script("return document.getElementById('picture').length") == 4

        when:
        press('e')

        then:
        !browser.script("return document.body.classList.contains('viewing')")
        browser.problems() == []
    }

    def 'animate honours delays, disposal and the loop count, and ends when its page is closed'() {
        given: 'a red ground, a lime patch that is taken back, and a blue one beside the middle'
        Magick.command(*'convert -size 90x90 -delay 8 xc:red -size 30x30 -dispose Previous -delay 16 -page +30+30 xc:lime'.tokenize(),
            *'-delay 4 -page +0+0 xc:blue -loop 2'.tokenize(), folder.resolve('a.gif'))

        when: 'it comes through a pipe'
        launch('animate', '-backdrop', '-background', 'navy', '-title', '<b>%m</b>')
        viewer.outputStream.withCloseable { it << folder.resolve('a.gif').bytes }
        browser.visit(new URI(viewer.inputReader().readLine()))

        then:
        stops()
        browser.one('#title').text == '<b>GIF</b>'
        browser.one('#scene').getCssValue('background-color') == 'rgba(0, 0, 128, 1)'
        browser.one('#frame-number').text == '3 / 3'
        shows(RED)

        when:
        press(Keys.ARROW_LEFT)

        then:
        shows(LIME)

        when: 'it plays backwards at half speed'
        record()
        press('r', '>', Keys.SPACE)
        browser.until { browser.script('return painted.length') == 5 }

        then: 'each wait is its delay, less any lateness that is made up'
        stops()
        browser.script('return painted') == [1, 0, 2, 1, 0]
        [browser.script('return waits'), [320, 160, 80, 320, 160]].transpose().every { asked, full -> asked > full - 31 && asked < full + 1 }
        browser.script('return waits.length') == 5

        when: 'it goes forwards and back, once'
        browser.script('painted.length = 0')
        press('r', 'l', 'a', '<', Keys.SPACE)
        browser.until { browser.script('return painted.length') == 4 }

        then:
        stops()
        browser.script('return painted') == [1, 2, 1, 0]
        browser.problems() == []

        when:
        browser.driver.get('about:blank')

        then:
        ends()
    }

    def 'Display opens the browser on the display that is named, and returns when the user quits'() {
        given:
        def command = folder.resolve('browser')
        command.text = '#!/bin/sh\necho "$DISPLAY $1" >told.new && mv told.new told\n'
        command.toFile().executable = true
        paint('in.png', 'yellow')
        folder.resolve('a.js').text = Page.runBy(DisplaySpec, 'docs/display.md').first().text.replace('{ title', "{ server: ':9', title")

        when:
        launch('run', 'a.js', BROWSER: command.toString())
        browser.until { Files.exists(folder.resolve('told')) }
        def (display, address) = folder.resolve('told').text.tokenize()
        browser.visit(new URI(address))

        then:
        display == ':9'
        shows(BLUE)
        browser.one('#title').text == 'The negative, 2000x1200'
        viewer.alive

        when:
        press('q')

        then:
        ends()
        viewer.inputStream.text == 'done\n'
    }
}
