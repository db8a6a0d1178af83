package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.CompletableFuture
import java.util.concurrent.Executors
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** The script server's routes, bounds and life. */
class ServeSpec extends Specification {
    static final PollingConditions SOON = new PollingConditions(timeout: 60)

    /** Tells that it has begun, and ends when it is told to. */
    static final String WAITING = '''
        request.file('begun').text = ''
        while (!request.file('go').toFile().exists()) { Thread.sleep(10) }
        response.text('done')
    '''

    @Shared
    @TempDir
    Path folder

    @Shared
    @AutoCleanup
    Served server

    @Shared
    Path site

    def setupSpec() {
        site = folder.resolve('site')
        [
            '../secret.txt': 'SECRET', '../away.js': "response.text('SECRET')", '.env': 'SECRET', '.git/config': 'SECRET',
            '.git/hook.js': "response.text('SECRET')", 'page.js': "response.text('page' + request.path) // SECRET", 'page.js~': 'SECRET',
            'old.GROOVY.bak': 'SECRET', 'page/note.txt': 'note', 'index.html': 'home', 'data.json': '{}', 'a b%[é].txt': 'odd',
            'deep/index.mjs': "response.text('deep')", 'deep/er.groovy': "response.text('er' + request.path)", 'bare/a.txt': 'a',
        ].each { name, text ->
            Files.createDirectories(site.resolve(name).normalize().parent)
            site.resolve(name).normalize().setText(text, 'UTF-8')
        }
        ['out.txt': '../secret.txt', 'up': '..', 'away.js': '../away.js', 'source.txt': 'page.js', 'env.txt': '.env', 'same.json': 'data.json'].each { name, target ->
            Files.createSymbolicLink(site.resolve(name), Path.of(target))
        }
        server = new Served(site, '--max-body', '1KB')
    }

    def '/#path gives #text'() {
        expect:
        server.ask(path).with { [status, it.text] } == [200, text]

        where:
        path                        | text
        ''                          | 'home'
        'page'                      | 'page'
        'page/more/x.png'           | 'page/more/x.png'
        'page/note.txt'             | 'note'
        'deep/'                     | 'deep'
        'deep/er/1'                 | 'er/1'
        'data.json'                 | '{}'
        'same.json'                 | '{}'
        'a%20b%25%5B%C3%A9%5D.txt'  | 'odd'
    }

    def 'a file has its type, an ETag and ranges, and cannot be posted to'() {
        expect:
        server.ask('data.json').header('Content-Type').startsWith('application/json')
        server.ask('data.json', 'If-None-Match': server.ask('data.json').header('ETag')).status == 304
        server.ask('index.html', Range: 'bytes=1-2').text == 'om'
        server.ask('data.json', body: 'x').status == 405
        server.ask('deep?a=1').with { [status, header('Location')] } == [308, '/deep/?a=1']
    }

    def '#path is neither shown nor run'() {
        when:
        def answer = Http.raw(server.site, "GET $path HTTP/1.0\r\n\r\n")

        then:
        answer ==~ /(?s)HTTP\/1.\d 40[04] .*/
        !answer.contains('SECRET')

        where:
        path << [
            '/page.js', '/page.js/', '/page.js;a.txt', '/page%2Ejs', '/page.js%00.txt', '/page.js~', '/old.GROOVY.bak', '/deep/index.mjs', '/source.txt',
            '/.env', '/%2eenv', '/env.txt', '/.git/config', '/.git/hook', '/bare/', '/../secret.txt', '/%2e%2e/secret.txt', '/bare/..%2f..%2fsecret.txt',
            '/..%5csecret.txt', '/out.txt', '/up/secret.txt', '/up/away', '/away', '/page.js;/../page.js', '/%252eenv',
        ]
    }

    def 'a script is compiled once, and again when it or a class beside it changes'() {
        given:
        def script = site.resolve('changing.groovy')
        site.resolve('Words.groovy').text = "class Words { static String getOne() { 'a' } }"
        script.text = "response.text(Words.one + 1 + ' ' + System.identityHashCode(getClass()))"

        expect:
        server.ask('changing').text == server.ask('changing').text

        when:
        script.text = script.text.replace('+ 1', '+ 2')

        then:
        server.ask('changing').text.startsWith('a2')

        when:
        site.resolve('Words.groovy').text = "class Words { static String getOne() { 'b' } }"

        then:
        server.ask('changing').text.startsWith('b2')
    }

    def 'static fields start afresh for each request: #name'() {
        given:
        site.resolve('Tally.groovy').text = 'class Tally { static final List SEEN = [] }'
        site.resolve("${name}.groovy").text = script

        expect:
        (1..3).collect { server.ask(name).text } == ['1'] * 3

        where:
        name     | script
        'field'  | '@groovy.transform.Field static int count = 0\nresponse.text(++count)'
        'inner'  | 'class Counter { static int count }\nresponse.text([1].sum { ++Counter.count })'
        'beside' | 'response.text((Tally.SEEN << request).size())'
    }

    def 'a body past the limit answers 413, whether or not its length is stated'() {
        expect:
        [1000, 1001].collect { server.ask('page', body: 'x' * it, chunked: chunked).status } == [200, 413]

        where:
        chunked << [false, true]
    }

    def 'each request is a line in the access log'() {
        when:
        server.ask('page?logged=%0A', 'User-Agent': 'spec')

        then:
        SOON.eventually { assert server.accessLog =~ /(?m)^127.0.0.1 - - \[.+] "GET \/page\?logged=%0A HTTP\/1.1" 200 4 "" "spec" \d+$/ }
    }

    def 'a full queue answers 503, and a shutdown lets what has begun end'() {
        given:
        def own = Files.createTempDirectory(folder, 'queue')
        own.resolve('wait.groovy').text = WAITING
        own.resolve('a.txt').text = 'a'
        def busy = new Served(own, '--workers', 1, '--queue', 1)
        def clients = Executors.newCachedThreadPool()

        when:
        def answers = (1..3).collect { CompletableFuture.supplyAsync({ busy.ask('wait') }, clients) }
        Http refused = CompletableFuture.anyOf(*answers).get()

        then:
        [refused.status, refused.header('Retry-After')] == [503, '1']
        busy.ask('a.txt').text == 'a'

        when:
        SOON.eventually { assert Files.exists(own.resolve('begun')) }
        busy.process.destroy()
        SOON.eventually { assert !isAnswering(busy) }
        own.resolve('go').text = ''

        then:
        answers*.get()*.status.sort() == [200, 200, 503]
        busy.process.waitFor() == 128 + 15
        busy.errorLog == ''

        cleanup:
        busy.close()
        clients.shutdown()
    }

    private static boolean isAnswering(Served server) {
        try {
            server.ask('a.txt').status == 200
        } catch (IOException ignored) {
            false
        }
    }

    def 'an endless script is stopped at the time limit, and its thread serves again'() {
        given:
        def own = Files.createTempDirectory(folder, 'time')
        own.resolve('loop1.groovy').text = "if (request.param('spin')) { while (true) { } }; response.text('fine')"
        own.resolve('loop2.js').text = "if (request.param('spin')) { while (true) { try { for (;;); } catch {} } }; response.text('fine')"
        def timed = new Served(own, '--workers', 1, '--timeout', 0.5)

        expect:
        ['loop1', 'loop2'].each { name ->
            SOON.eventually { assert timed.ask(name).text == 'fine' }
            assert timed.ask("$name?spin=1").with { [status, text] } == [503, 'The request took longer than the limit of 0.5 s.\n']
            SOON.eventually { assert timed.ask(name).text == 'fine' }
        }
        Http.raw(timed.site, 'POST /loop1 HTTP/1.0\r\nContent-Length: 9\r\n\r\nab').startsWith('HTTP/1.1 408')

        cleanup:
        timed.close()
    }

    def 'serve #words fails with one line'() {
        when:
        def launch = Launch.of(folder, 'serve', *words.collect { it == 'TAKEN' ? server.site.port : it })

        then:
        launch.status == 2
        launch.err ==~ /polymagick: cannot serve .*$cause.*\n/

        where:
        words                       | cause
        ['missing']                 | 'not a folder'
        ['site', '--port', 'TAKEN'] | 'cannot listen on 127.0.0.1'
        ['site', '--max-body', 'x'] | 'not an amount'
    }
}
