package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.util.logging.Level
import java.util.logging.Logger
import org.openqa.selenium.By
import org.openqa.selenium.OutputType
import org.openqa.selenium.StaleElementReferenceException
import org.openqa.selenium.WebElement
import org.openqa.selenium.chrome.ChromeDriver
import org.openqa.selenium.chrome.ChromeDriverService
import org.openqa.selenium.chrome.ChromeOptions
import org.polymagick.Magick

/** Headless Chromium, from the PATH, on the Studio's page. Starting it is slow, so a spec shares one. */
class Chromium implements AutoCloseable {
    /** Selenium warns of every version of Chromium that is newer than itself. A logger forgets its level unless it is held. */
    @SuppressWarnings('UnusedPrivateField')
    private static final Logger SELENIUM = Logger.getLogger('org.openqa.selenium').tap { level = Level.SEVERE }

    private static final int PATIENCE_MILLIS = 60_000

    final ChromeDriver driver
    final Path downloads

    Chromium(Path folder) {
        downloads = Files.createDirectories(folder.resolve('downloads'))
        def options = new ChromeOptions(binary: onPath('chromium'))
        options.addArguments('--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync',
            '--disable-background-networking', '--disable-component-update', '--disable-dev-shm-usage',
            '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', "--user-data-dir=${folder.resolve('profile')}".toString())
        if (System.getProperty('user.name') == 'root') {
            options.addArguments('--no-sandbox')
        }
        options.setCapability('goog:loggingPrefs', [browser: 'WARNING'])
        driver = new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(onPath('chromedriver')).build(), options)
        driver.executeCdpCommand('Browser.setDownloadBehavior', [behavior: 'allow', downloadPath: downloads.toString()])
        resize(1280, 800)
    }

    private static File onPath(String name) {
        def found = System.getenv('PATH').split(File.pathSeparator).collect { new File(it, name) }.find { it.canExecute() }
        assert found, "$name is not on the PATH"
        found
    }

    void resize(int width, int height) {
        driver.executeCdpCommand('Emulation.setDeviceMetricsOverride', [width: width, height: height, deviceScaleFactor: 1, mobile: false])
    }

    /** Loads the page, and waits until it has shown what it has. */
    void visit(URI address) {
        driver.get(address.toString())
        settle()
    }

    /** Waits until the picture on the screen is up to date. */
    void settle() {
        until { script("return !document.querySelector('body.starting, #viewport[aria-busy=true]')") }
    }

    /** Waits until the closure gives something true, and returns that. */
    def until(Closure condition) {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS
        while (true) {
            def value = attempt(condition)
            if (value) {
                return value
            }
            assert System.currentTimeMillis() < end, "the page did not get there; its console says ${problems()}"
            Thread.sleep(20)
        }
    }

    private static attempt(Closure condition) {
        try {
            condition()
        } catch (StaleElementReferenceException ignored) {
            false
        }
    }

    WebElement one(String selector) {
        driver.findElement(By.cssSelector(selector))
    }

    List<WebElement> all(String selector) {
        driver.findElements(By.cssSelector(selector))
    }

    def script(String code, Object... arguments) {
        driver.executeScript(code, arguments)
    }

    /** The red, green and blue on the screen, at shares of the viewport's width and height. */
    List<Integer> shown(double across = 0.5, double down = 0.5) {
        script('''const canvas = document.getElementById('canvas');
            const [x, y] = [canvas.width * arguments[0], canvas.height * arguments[1]];
            return [...canvas.getContext('2d').getImageData(x, y, 1, 1).data.slice(0, 3)];''', across, down)*.intValue()
    }

    Magick screenshot() {
        Magick.open(driver.getScreenshotAs(OutputType.BYTES))
    }

    /** The console's errors and warnings since the last call: exceptions, refused requests and breaches of the policy. */
    List<String> problems() {
        driver.manage().logs().get('browser').all*.message.findAll { !it.contains('willReadFrequently') }
    }

    @Override
    void close() {
        driver.quit()
    }
}
