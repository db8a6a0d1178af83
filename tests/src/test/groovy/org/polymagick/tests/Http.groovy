package org.polymagick.tests

import java.net.http.HttpClient
import java.net.http.HttpHeaders
import java.net.http.HttpRequest
import java.net.http.HttpResponse

/** One finished request to a server on loopback. */
class Http {
    static final HttpClient CLIENT = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()

    int status
    HttpHeaders headers
    byte[] body

    /** The options {@code method}, {@code body} and {@code chunked} shape the request; the others are its headers. */
    static Http of(Map options = [:], URI site, String path) {
        byte[] content = options.body instanceof String ? options.body.getBytes('UTF-8') : options.body
        def body = content == null ? HttpRequest.BodyPublishers.noBody()
            : options.chunked ? HttpRequest.BodyPublishers.ofInputStream { new ByteArrayInputStream(content) }
            : HttpRequest.BodyPublishers.ofByteArray(content)
        def request = HttpRequest.newBuilder(URI.create("$site$path")).method(options.method ?: content == null ? 'GET' : 'POST', body)
        options.findAll { it.key !in ['method', 'body', 'chunked'] }.each { name, value -> request.header(name, "$value") }
        def response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray())
        new Http(status: response.statusCode(), headers: response.headers(), body: response.body())
    }

    /** The options that post a form as a browser does. A part is a field and a text, or a field, a file's name and its bytes. */
    static Map form(List<List> parts) {
        def out = new ByteArrayOutputStream()
        parts.each { part ->
            def file = part.size() > 2 ? "; filename=\"${part[1]}\"\r\nContent-Type: image/png" : ''
            out << "--cut\r\nContent-Disposition: form-data; name=\"${part[0]}\"$file\r\n\r\n".getBytes('UTF-8')
            out << (part[-1] instanceof String ? part[-1].getBytes('UTF-8') : part[-1]) << '\r\n'.bytes
        }
        out << '--cut--\r\n'.bytes
        [body: out.toByteArray(), 'Content-Type': 'multipart/form-data; boundary=cut']
    }

    /** The whole answer to a request that is sent as it is written, which a client library would tidy or refuse. */
    static String raw(URI site, String request) {
        new Socket(site.host, site.port).withCloseable { socket ->
            socket.outputStream << request.getBytes('ISO-8859-1')
            socket.inputStream.getText('ISO-8859-1')
        }
    }

    String getText() {
        new String(body, 'UTF-8')
    }

    String header(String name) {
        headers.firstValue(name).orElse(null)
    }
}
