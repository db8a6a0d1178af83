package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.Magick
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** What a script sees of a request and can answer, in both languages. */
class RequestResponseSpec extends Specification {
    static final List LANGUAGES = ['groovy', 'js']
    static final byte[] PNG = Magick.open('rose:').imageToBlob('png')[0]

    @Shared
    @TempDir
    Path folder

    @Shared
    @AutoCleanup
    Served server

    @Shared
    Path site

    @Shared
    Map<List, String> names = [:]

    def setupSpec() {
        site = Files.createDirectory(folder.resolve('site'))
        Magick.open('rose:').write(folder.resolve('outside.png')).write(site.resolve('.hidden.png')).write(site.resolve('photo.jpg'))
            .write(site.resolve('drawing.png')).write(site.resolve('scan.tiff'))
        Magick.open('xc:red', 'xc:blue', size: '4x4').write(site.resolve('moving.gif'))
        server = new Served(site)
    }

    /** Asks a script that means the same in both languages, and gives each one's answer. */
    List<Http> ask(Map options = [:], String script, String rest = '') {
        LANGUAGES.collect { language ->
            def text = language == 'js' ? script.replaceAll(/<<(.*?)>>/, '{$1}') : script.replaceAll(/<<(.*?)>>/, '$1')
            def name = names.computeIfAbsent([language, script]) { "script${names.size()}".toString() }
            site.resolve("${name}.$language").setText(text, 'UTF-8')
            server.ask(options, name + rest)
        }
    }

    def '#expression is #expected'() {
        expect:
        ask(options, "response.text('' + $expression)", rest)*.text == [expected] * 2

        where:
        expression                      | rest                      | options                        || expected
        "request.param('a')"            | '?a=gr%C3%BC%C3%9F+dich'  | [:]                            || 'grüß dich'
        "request.param('a')"            | '?b=1'                    | [:]                            || 'null'
        "request.param('a', 400)"       | '?a='                     | [:]                            || '400'
        "request.params('a').join('|')" | '?a=1&&a&a=x=y'           | [:]                            || '1||x=y'
        "request.params('a').join('|')" | '?a=1'                    | urlencoded('a=100%&a=%3D')     || '1|100%|='
        "request.params('a').join('|')" | ''                        | Http.form([['a', 'ä\r\nb']])   || 'ä\r\nb'
        "request.header('X-THING')"     | ''                        | ['x-thing': 'yes']             || 'yes'
        "request.cookie('b')"           | ''                        | [Cookie: 'ab=1; b="x%20y"; c'] || 'x y'
        'request.method + request.path' | '/a%20b/c.jpg?q'          | [method: 'PUT']                || 'PUT/a b/c.jpg'
        'request.query'                 | '?a=%20'                  | [:]                            || 'a=%20'
        'request.address'               | ''                        | [:]                            || '127.0.0.1'
        'request.body.text'             | ''                        | [body: '{}', chunked: true]    || '{}'
        "request.upload('f')"           | ''                        | Http.form([['f', '', '']])     || 'null'
        "request.upload('f').name"      | ''                        | upload('../%22é%22;.png')      || '"é";.png'
        "request.upload('f').name"      | ''                        | upload('C:\\My\\a.png')        || 'a.png'
        "request.upload('f').size"      | ''                        | upload('a.png')                || "$PNG.length"
        "request.upload('f').bytes[1]"  | ''                        | upload('a.png')                || '80'
        "response.escape('<a&\"\\'>')"  | ''                        | [:]                            || '&lt;a&amp;&quot;&#39;&gt;'
    }

    static Map urlencoded(body) {
        [body: body, 'Content-Type': 'application/x-www-form-urlencoded']
    }

    static Map upload(String name, byte[] content = PNG) {
        Http.form([['f', name, content]])
    }

    def 'Read takes #source'() {
        expect:
        ask(options, "response.text(Magick.open($source).get('%n %wx%h') + request.param('none', ''))")*.text == [expected] * 2

        where:
        source                 | options                                          || expected
        "request.upload('f')"  | upload('|rm [0] %d.gif')                         || '1 70x46'
        "request.uploads('f')" | Http.form([['f', 'a', PNG], ['f', 'b', PNG]])    || '2 70x46'
        'request.body'         | urlencoded([*PNG, *('&a' * 2000).bytes] as byte[]) || '1 70x46'
        "'-'"                  | [body: PNG]                                      || '1 70x46'
        "'photo.jpg'"          | [:]                                              || '1 70x46'
    }

    def '#file goes as #type to a client that accepts #accept'() {
        when:
        def answers = ask(accept ? [Accept: accept] : [:], "response.send(Magick.open(request.param('f')))", "?f=$file")

        then:
        answers.every { it.header('Content-Type') == "image/$type" && it.header('Vary') == 'Accept' }
        answers.every { Magick.open(it.body).get('%m %n') == "${type.toUpperCase(Locale.ROOT)} $frames" }

        where:
        file          | accept                                    || type   | frames
        'photo.jpg'   | null                                      || 'jpeg' | 1
        'photo.jpg'   | '*/*'                                     || 'jpeg' | 1
        'photo.jpg'   | 'image/avif,image/webp,image/*,*/*;q=0.8' || 'webp' | 1
        'photo.jpg'   | 'image/webp;q=0.5, image/*'               || 'jpeg' | 1
        'photo.jpg'   | 'Image/PNG'                               || 'png'  | 1
        'photo.jpg'   | 'image/jpeg;q=0, */*'                     || 'png'  | 1
        'photo.jpg'   | 'application/json'                        || 'jpeg' | 1
        'drawing.png' | 'image/*'                                 || 'png'  | 1
        'moving.gif'  | null                                      || 'gif'  | 2
        'moving.gif'  | '*/*'                                     || 'gif'  | 2
        'moving.gif'  | 'image/webp,image/png,image/*;q=0.8'      || 'webp' | 2
        'moving.gif'  | 'image/png,image/*;q=0.8'                 || 'gif'  | 2
        'moving.gif'  | 'image/jpeg'                              || 'jpeg' | 1
    }

    def 'a drawing loses nothing as WebP'() {
        expect:
        ask("response.send(Magick.open('drawing.png'))", Accept: 'image/webp').every {
            Magick.open(it.body).get('%m %#') == Magick.open(PNG).get('WEBP %#')
        }
    }

    def 'send takes a format and attributes, and answers 304 to its own ETag'() {
        given:
        def script = "response.header('Cache-Control', 'max-age=9').send(Magick.open('rose:'), 'jpg', <<quality: request.param('q')>>)"

        when:
        def first = ask(script, '?q=30', Accept: 'image/webp')
        def tag = first[0].header('ETag')

        then:
        first*.body == Magick.open('rose:').imageToBlob(magick: 'jpeg', quality: 30) * 2
        first.every { it.header('Content-Type') == 'image/jpeg' && it.header('ETag') == tag && !it.header('Vary') }
        ask(script, '?q=30', 'If-None-Match': "\"other\", W/$tag").every {
            it.status == 304 && !it.body && it.header('ETag') == tag && it.header('Cache-Control') == 'max-age=9'
        }
        ask(script, '?q=31', 'If-None-Match': tag)*.status == [200, 200]
        ask(script, '?q=30', method: 'HEAD').every { !it.body && it.header('Content-Length') == "${first[0].body.length}" }
    }

    def '#script answers #status with #name: #value'() {
        expect:
        ask([:], script, '?t=a%0D%0AX-Evil:%20%22%C3%A9;').every {
            [it.status, it.header(name), it.header('X-Evil')] == [status, value, null]
        }

        where:
        script                                                    || status | name                  | value
        "response.status(418).text('<b>')"                        || 418    | 'Content-Type'        | 'text/plain; charset=utf-8'
        "response.text('{}').header('content-type', 'text/json')" || 200    | 'Content-Type'        | 'text/json'
        "response.html('<b>')"                                    || 200    | 'Content-Type'        | 'text/html; charset=utf-8'
        "response.bytes(request.body.bytes, 'a/b')"               || 200    | 'Content-Type'        | 'a/b'
        "response.header('X-Name', request.param('t'))"           || 204    | 'X-Name'              | 'a%0D%0AX-Evil: "%C3%A9;'
        "response.redirect('/' + request.param('t'))"             || 303    | 'Location'            | '/a%0D%0AX-Evil:%20"%C3%A9;'
        "response.status(301).redirect('there')"                  || 301    | 'Location'            | 'there'
        "response.cookie('c', 'a;b', 60)"                         || 204    | 'Set-Cookie'          | 'c=a%3Bb; Path=/; HttpOnly; SameSite=Lax; Max-Age=60'
        "response.attachment('\"é\\n.png')"                       || 204    | 'Content-Disposition' | 'attachment; filename="___.png"; filename*=UTF-8\'\'%22%C3%A9%0A.png'
        "Magick.open('rose:').write('gif:-')"                     || 200    | 'Content-Type'        | 'image/gif'
    }

    def 'a script may print its headers and its picture, as a classic one does'() {
        given:
        site.resolve('classic.groovy').text = "print 'Status: 201 Made\\nContent-type: image/png\\r\\n\\r\\n'; Magick.open('rose:').Write('png:-')"
        site.resolve('modern.js').text = "console.log('Content-Type: image/png\\n'); Magick.open('rose:').Write('png:-')"
        site.resolve('plain.js').text = "console.log('Note: <b>\\n\\nthat')"

        expect:
        ['classic', 'modern'].collect { server.ask(it) }.collect { [it.status, it.header('Content-Type'), it.body] } ==
            [[201, 'image/png', PNG], [200, 'image/png', PNG]]
        server.ask('plain').with { [header('Content-Type'), text] } == ['text/plain; charset=utf-8', 'Note: <b>\n\nthat\n']
    }

    def 'what a script prints beside its response goes to the log'() {
        given:
        site.resolve('chatty.groovy').text = "println 'working'; response.text('done')"

        expect:
        server.ask('chatty').text == 'done'
        server.errorLog.contains('chatty.groovy: working')
    }

    def "a request's fault answers #status with the text '#text'"() {
        when:
        def answers = ask(options, script, rest)

        then:
        answers*.status == [status] * 2
        answers.every { it.text.contains(text) && !it.text.contains("$folder") && it.header('Content-Type').startsWith('text/plain') }

        where:
        script                                                | rest                | options                                          || status | text
        "Magick.open('rose:').resize(request.param('p'))"     | '?p=%3Cb%3E'        | [:]                                              || 400    | 'Exception 410: '
        "Magick.open('rose:').resize(request.param('p'))"     | '?p=90000x90000'    | [:]                                              || 413    | 'limit'
        "Magick.open(request.upload('f')).sync()"             | ''                  | upload('a.png', PNG[0..20] as byte[])            || 422    | "image 'a.png'"
        "Magick.open(request.upload('f')).sync()"             | ''                  | [body: '--cut\r\n', *: upload('').subMap('Content-Type')] || 400 | 'cut off'
        "Magick.open(request.upload('f')).sync()"             | ''                  | urlencoded('a&' * 1001)                          || 413    | '1000 fields'
        "i = new Magick(); i.Read('no.png'); response.send(i)" | ''                 | [:]                                              || 404    | "'no.png'"
        "response.send(Magick.open('rose:'), request.param('p'))" | '?p=jpgg'       | [:]                                              || 415    | 'jpgg'
        "Magick.open(request.param('p'))"                     | '?p=scan.tiff'      | [:]                                              || 403    | 'allowed-formats'
        "Magick.open(request.param('p'))"                     | '?p=../outside.png' | [:]                                              || 403    | 'read-folders'
        "Magick.open(request.param('p'))"                     | '?p=%7Ctrue'        | [:]                                              || 403    | 'a command'
        "Magick.open('rose:').write(request.param('p'))"      | '?p=../new.png'     | [:]                                              || 403    | 'write-folders'
        "Magick.open(request.file(request.param('p')))"       | '?p=../outside.png' | [:]                                              || 404    | 'no such file'
        "Magick.open(request.file(request.param('p')))"       | '?p=.hidden.png'    | [:]                                              || 404    | 'no such file'
        "Magick.open(request.file(request.param('p')))"       | '?p=no.png'         | [:]                                              || 404    | "'no.png'"
        "Magick.open(request.file(request.param('p')))"       | '?p=%00'            | [:]                                              || 404    | 'no such file'
        "Magick.open('rose:').write(request.file(request.param('p')))" | '?p=new.js' | [:]                                             || 404    | 'no such file'
    }

    def "the script's own fault in #script answers 500, and only the log tells of '#cause'"() {
        when:
        def before = server.errorLog.length()
        def answers = ask(script)

        then:
        answers.every { it.status == 500 && it.text == "The script failed; the server's log says why.\n" && !it.header('X-Half') }
        server.errorLog.substring(before).readLines().count { it ==~ /.*script\d+\.(groovy|js):1: .*\Q$cause\E.*/ } == 2

        where:
        script                                              | cause
        "response.header('X-Half', 1).text('a'); secret()"  | 'secret'
        'response.text(('                                   | 'xpected'
        "Magick.open('rose:').resize(<<widht: 5>>)"         | 'widht'
        "Magick.open('rose:').set(<<qualty: 5>>)"           | 'qualty'
        "Magick.open('rose:').write('missing/a.png')"       | 'folder does not exist'
        "response.text('a').text('b')"                      | 'has a body already'
        "response.header('A: b', 'c')"                      | 'name of a header'
        "response.header('Content-Length', 1)"              | "the server's to set"
        'response.status = 404'                             | 'status'
    }

    def 'JavaScript catches an error of send with its code'() {
        given:
        site.resolve('catching.js').text = "try { response.send(Magick.open('rose:'), 'tiff') } catch (e) { response.text(e.code) }"

        expect:
        server.ask('catching').text == '499'
    }

    def 'a request leaves nothing for the next'() {
        given:
        def script = '''
            seen = [new Magick().Read('mpr:kept'), new Magick().Read('scan.tiff')].join('').split('Exception').length;
            response.text(seen + ' ' + GLOBAL + ' ' + Magick.open('rose:').get('registry:kept'));
            kept = 1;
            Magick.configure(<<policy: 'open'>>);
            Magick.open('rose:').set('registry:kept', 'yes').write('mpr:kept');
        '''
        site.resolve('state1.groovy').text = script.replace('GLOBAL', "binding.hasVariable('kept')").replaceAll('<<|>>', '')
        site.resolve('state2.js').text = script.replace('GLOBAL', "('kept' in globalThis)").replace('<<', '{').replace('>>', '}')

        expect:
        (['state1', 'state2'] * 6).collect { server.ask(it).text } == ['3 false null'] * 12
    }
}
