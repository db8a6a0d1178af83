package org.polymagick.tests.manual

import com.sun.net.httpserver.HttpServer
import java.nio.file.Files
import java.nio.file.Path
import java.util.logging.Level
import java.util.logging.Logger
import org.apache.ftpserver.FtpServer
import org.apache.ftpserver.FtpServerFactory
import org.apache.ftpserver.listener.ListenerFactory
import org.apache.ftpserver.usermanager.impl.BaseUser
import org.apache.ftpserver.usermanager.impl.ConcurrentLoginPermission
import org.apache.ftpserver.usermanager.impl.WritePermission
import org.polymagick.Magick
import spock.lang.AutoCleanup
import spock.lang.Specification
import spock.lang.TempDir

/** The samples that name a server, with two on loopback in the place of example.org. */
class RemoteSamplesSpec extends Specification {
    static final List<Block> SAMPLES = Page.runBy(RemoteSamplesSpec, 'docs/remote-files.md')

    /** The FTP server would log every command. A logger forgets its level once nothing refers to it. */
    static final List<Logger> QUIET = ['ftpserver', 'mina'].collect { Logger.getLogger("org.apache.$it").tap { level = Level.SEVERE } }

    @TempDir
    Path folder
    @TempDir
    Path site
    @AutoCleanup('stop')
    FtpServer ftp
    HttpServer http
    int ftpPort

    def setup() {
        ['images', 'incoming'].each { Files.createDirectory(site.resolve(it)) }
        ['bird.jpg', 'draft.tmp'].each { site.resolve("images/$it").bytes = Inputs.FILES['in.jpg'] }
        startFtp()
        http = HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)
        http.createContext('/a.gif') { exchange ->
            exchange.sendResponseHeaders(200, 0)
            exchange.responseBody.withCloseable { it << Inputs.FILES['anim.gif'] }
        }
        http.start()
    }

    def cleanup() {
        http.stop(0)
    }

    def 'the script fetches one frame and uploads its thumbnail'() {
        when:
        run('groovy')

        then:
        Magick.open(site.resolve('small.png')).get('%m %w %n') == 'PNG 200 1'
    }

    def 'xtp gets, retrieves and puts'() {
        when:
        run('sh')

        then:
        ['bird.jpg', 'images/bird.jpg'].every { folder.resolve(it).bytes == Inputs.FILES['in.jpg'] }
        !Files.exists(folder.resolve('images/draft.tmp'))
        site.resolve('incoming').toFile().list() == ['in.png']
    }

    private void run(String language) {
        def (Block sample, Block another) = SAMPLES.findAll { it.language == language }
        assert !another && SAMPLES.size() == 2
        def text = sample.text.replace('https://example.org', "http://127.0.0.1:$http.address.port").replace('example.org', "127.0.0.1:$ftpPort")
        assert text.findAll(~/:\/\/(?:\w+:\w+@)?([^:\/]+)/) { it[1] }.toSet() == ['127.0.0.1'].toSet()
        new Desk(folder, sample.page).pass(sample, text)
    }

    private void startFtp() {
        def listener = new ListenerFactory(serverAddress: '127.0.0.1', port: 0).createListener()
        def factory = new FtpServerFactory(listeners: [default: listener])
        for (name in ['anonymous', 'ann']) {
            def rights = [new ConcurrentLoginPermission(0, 0), new WritePermission()]
            factory.userManager.save(new BaseUser(name: name, password: 'secret', homeDirectory: site.toString(), authorities: rights))
        }
        ftp = factory.createServer().tap { start() }
        ftpPort = listener.port
    }
}
