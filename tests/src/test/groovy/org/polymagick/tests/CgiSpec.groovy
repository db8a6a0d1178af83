package org.polymagick.tests

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** {@code run} as a web server starts it. */
class CgiSpec extends Specification {
    @TempDir
    Path folder

    Launch request(Map variables = [:], String script, String input = '') {
        folder.resolve('page.js').text = script
        Launch.of(folder, 'run', 'page.js', input: input, environment: [GATEWAY_INTERFACE: 'CGI/1.1', REQUEST_METHOD: 'GET'] + variables)
    }

    def 'the request comes from the environment and from as much input as is stated'() {
        when:
        def launch = request(
            "response.status(404).text([request.method, request.path, request.params('a'), request.header('X-Y'), request.cookie('c')].join(' '))",
            'a=2&a=3', REQUEST_METHOD: 'POST', PATH_INFO: '/p', QUERY_STRING: 'a=1', CONTENT_LENGTH: '3',
            CONTENT_TYPE: 'application/x-www-form-urlencoded', HTTP_X_Y: 'z', HTTP_COOKIE: 'c=d')

        then:
        launch.out == 'Status: 404 Not Found\r\nContent-Type: text/plain; charset=utf-8\r\nX-Content-Type-Options: nosniff\r\n' +
            'Content-Length: 15\r\n\r\nPOST /p 1,2 z d'
        [launch.status, launch.err] == [0, '']
    }

    def 'a classic script may exit once it has printed'() {
        given:
        folder.resolve('old.groovy').text = "println 'Content-type: text/html\\n\\nhi'; System.exit(0); println 'more'"

        expect:
        Launch.of(folder, 'old.groovy', environment: [GATEWAY_INTERFACE: 'CGI/1.1']).out ==~ /(?s)Status: 200 OK.*text\/html.*\r\n\r\nhi\n/
    }

    def 'HEAD gets the length and no body'() {
        expect:
        request("response.text('abc')", REQUEST_METHOD: 'HEAD').out.endsWith('Content-Length: 3\r\n\r\n')
    }

    def "a script's fault is a reply, with its cause on standard error alone"() {
        when:
        def launch = request("console.log('half'); throw new Error('secret\\nforged')")

        then:
        launch.out.startsWith('Status: 500 ') && !(launch.out =~ /half|secret/)
        launch.err.contains('page.js:1: Error: secret\n    forged')
    }

    def '#variables answers #status'() {
        expect:
        request(variables, "response.send(Magick.open('rose:'), 'ppm')", 'abc').out.startsWith("Status: $status ")

        where:
        variables                                        | status
        [:]                                              | 403
        [POLYMAGICK_ALLOWED_FORMATS: 'generated,ppm']    | 200
        [CONTENT_LENGTH: '4']                            | 400
        [CONTENT_LENGTH: '3', POLYMAGICK_MAX_BODY: '2']  | 413
    }
}
