package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.PosixFilePermissions
import org.polymagick.Magick
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Tag
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** The examples in {@code scripts-examples/web}, under {@code serve} and under lighttpd. */
class WebExamplesSpec extends Specification {
    static final Path EXAMPLES = Launch.ROOT.resolve('scripts-examples/web')
    static final byte[] PHOTO = Magick.open('logo:').imageToBlob('jpeg')[0]
    static final Map UPLOAD = Http.form([['picture', '<img src=x>.jpg', PHOTO]])

    @Shared
    @TempDir
    Path folder

    @Shared
    Path site

    @Shared
    @AutoCleanup
    Served server

    def setupSpec() {
        site = folder.resolve('site')
        Files.walk(EXAMPLES).withCloseable { all -> all.each { Files.copy(it, site.resolve(EXAMPLES.relativize(it))) } }
        ['', 'js/'].each { site.resolve("${it}my photo.jpg").bytes = PHOTO }
        server = new Served(site)
    }

    Http inBoth(Map options = [:], String path) {
        def (groovy, js) = ['', 'js/'].collect { server.ask(options, it + path) }
        assert [groovy.status, groovy.body] == [js.status, js.body]
        groovy
    }

    def 'the thumbnail service gives #picture for #path'() {
        expect:
        Magick.open(inBoth("thumbnail$path", Accept: accept).body).get('%m %wx%h') == picture

        where:
        path                                  | accept       | picture
        ''                                    | '*/*'        | 'PNG 400x300'
        '/my%20photo.jpg?size=80x80'          | '*/*'        | 'JPEG 80x60'
        '/my%20photo.jpg?size=900x900'        | 'image/webp' | 'WEBP 640x480'
        '/my%20photo.jpg?size=40&format=gif'  | 'image/webp' | 'GIF 40x30'
    }

    def 'the badge has the colour asked for, and grows with a text that stays text'() {
        when:
        def (brief, odd) = ['a', '@/etc/hostname%20%25w'].collect { Magick.open(inBoth("badge?message=$it&color=%23f00").body) }

        then:
        brief.get('%[hex:p{w-1,0}] %[hex:p{0,0}]') ==~ /FF(FF)?0+ 5+/
        odd.get('height') == brief.get('height')
        odd.get('width') > brief.get('width') + 100
        inBoth('badge?color=nocolour').status == 400
    }

    def "the form shows an upload small, and its name as text"() {
        when:
        def page = inBoth(UPLOAD, 'upload').text

        then:
        page.contains('<figcaption>&lt;img src=x&gt;.jpg: JPEG, 640x480</figcaption>')
        Magick.open((page =~ /src="(data:.*?)"/)[0][1]).get('%m %wx%h') == 'WEBP 480x360'
        inBoth('upload').text.with { contains('<form') && !contains('<figure') }
    }

    @Tag('tools')
    def 'lighttpd answers with the same bytes, as a user with no home'() {
        given:
        int port = new ServerSocket(0, 1, InetAddress.loopbackAddress).withCloseable { it.localPort }
        def address = URI.create("http://127.0.0.1:$port/")
        def log = folder.resolve('lighttpd.log').toFile()
        def lighttpd = startLighttpd(port, log)
        def requests = [
            ['thumbnail', '/my%20photo.jpg?size=80x80', [Accept: 'image/webp']],
            ['thumbnail', '/missing.jpg', [:]],
            ['badge', '?label=gr%C3%BC%C3%9F&message=a+b', [:]],
            ['upload', '', UPLOAD],
        ]
        def essence = { Http answer -> [answer.status, *['Content-Type', 'ETag', 'Vary', 'Cache-Control'].collect(answer.&header), answer.body] }

        expect:
        new PollingConditions(timeout: 60).eventually { assert Http.of(address, 'index.html').status == 200, log.text }
        requests.each { name, rest, options ->
            ["${name}.groovy", "js/${name}.js"].each { script ->
                assert essence(Http.of(options, address, script + rest)) == essence(server.ask(options, name + rest)), log.text
            }
        }
        Http.of(address, 'badge.groovy', 'If-None-Match': server.ask('badge').header('ETag')).status == 304
        log.readLines().every { it.contains('server started') }

        cleanup:
        lighttpd?.with { destroy(); waitFor() }
        Launch.of(folder, '-R', 'u+w', ArchiveSpec.NAME, launcher: 'chmod')
    }

    /** With the lines that the manual gives, and the archive where nobody can write. Root becomes nobody. */
    private Process startLighttpd(int port, File log) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString('rwxr-xr-x'))
        assert Launch.of(folder, 'xpzf', ArchiveSpec.TAR, launcher: 'tar').status == 0
        def launcher = folder.resolve("$ArchiveSpec.NAME/bin/polymagick")
        assert Launch.of(folder, '-R', 'a-w', ArchiveSpec.NAME, launcher: 'chmod').status == 0
        def manual = Launch.ROOT.resolve('docs/web.md').text.takeAfter('```lighttpd\n').takeBefore('```')
        folder.resolve('lighttpd.conf').text = manual.replace('/opt/polymagick/bin/polymagick', "$launcher") + """
            server.modules += ("mod_setenv")
            setenv.add-environment = ("JAVA_HOME" => "${System.getProperty('java.home')}")
            server.document-root = "$site"
            server.bind = "127.0.0.1"
            server.port = $port
            ${ArchiveSpec.AS_ROOT ? 'server.username = "nobody"\nserver.groupname = "nogroup"' : ''}
        """
        new ProcessBuilder('/usr/sbin/lighttpd', '-D', '-f', "${folder.resolve('lighttpd.conf')}").redirectErrorStream(true).redirectOutput(log).start()
    }
}
