package org.polymagick.internal.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.testing.Commands;
import org.polymagick.value.Status;

class HttpTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final byte[] TWO_FRAMES =
            "P2 2 1 255 0 255\nP2 3 1 255 0 9 255\n".getBytes(StandardCharsets.US_ASCII);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<HttpServer> servers = new ArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Magick image = new Magick(Map.of("allow", "url"));

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        threads.shutdownNow();
        servers.forEach(server -> server.stop(0));
    }

    private String serve(HttpHandler handler) throws IOException {
        return "http://" + start(HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0), handler);
    }

    private String start(HttpServer server, HttpHandler handler) {
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.add(exchange.getRequestURI() + " "
                        + exchange.getRequestHeaders().getFirst("Authorization"));
                handler.handle(exchange);
            }
        });
        server.setExecutor(threads);
        server.start();
        servers.add(server);
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private static HttpHandler file(byte[] body, String encoding) {
        return exchange -> {
            exchange.getResponseHeaders().set("Content-Encoding", encoding);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        };
    }

    private static HttpHandler picture() {
        return file(TWO_FRAMES, "identity");
    }

    private static void redirect(HttpExchange exchange, String target) throws IOException {
        exchange.getResponseHeaders().set("Location", target);
        exchange.sendResponseHeaders(302, -1);
    }

    /** Sends blocks without end, with a pause after each. */
    private static HttpHandler endless(int blockBytes, long pauseMillis) {
        return exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try {
                while (true) {
                    exchange.getResponseBody().write(new byte[blockBytes]);
                    exchange.getResponseBody().flush();
                    Thread.sleep(pauseMillis);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        };
    }

    private static byte[] packed(byte[] plain, String how) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = how.equals("gzip")
                ? new GZIPOutputStream(packed)
                : new DeflaterOutputStream(packed, new Deflater(6, how.equals("bare")))) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static void assertFails(int code, String words, Status status) {
        assertEquals(code, status.code(), status.toString());
        assertTrue(status.message().contains(words), status.message());
    }

    @Test
    void nothingIsAskedOfTheServerUntilTheGateIsOpen() throws IOException {
        String url = serve(picture()) + "/a.pgm";
        assertFails(499, "Magick.allow('url')", new Magick(Map.of("allow", "pipe")).Read(url));
        assertFails(499, "a URL", new Magick().Read("tile:" + url, Map.of("size", "4x4")));
        assertEquals(List.of(), requests);
        assertEquals("2 PGM " + url, image.read(url).get("%n %m %i"));
    }

    @Test
    void prefixesAndSelectionsWorkAndNothingIsAPatternOrACounter() throws IOException {
        String site = serve(picture());
        assertEquals(
                "1 3",
                image.read("pgm:" + site + "/%d0%b0 é*?q={1}&r=5%#top[1]").get("%n %w"));
        assertEquals(List.of("/%d0%b0%20%C3%A9*?q=%7B1%7D&r=5%25 null"), requests);
    }

    @Test
    void theExtensionBeforeTheQueryNamesRawSamples() throws IOException {
        String site = serve(file(new byte[] {-1, 0, 0}, "identity"));
        image.read(site + "/a.rgb?v=1.2", Map.of("size", "1x1", "depth", 8));
        assertEquals("65535,0,0,65535", image.get("pixel[0,0]"));
    }

    @Test
    void aLiteralStaysOneValueOfTheQuery() throws IOException {
        image.read(serve(picture()) + "/a?name=" + Magick.literal("x&admin=1#%41"));
        assertEquals(List.of("/a?name=x%26admin%3D1%23%2541 null"), requests);
    }

    @ParameterizedTest
    @CsvSource({"gzip,gzip", "deflate,zlib", "deflate,bare"})
    void anEncodedBodyIsDecodedWithinTheDataLimit(String encoding, String how) throws IOException {
        assertEquals(
                2, image.Read(serve(file(packed(TWO_FRAMES, how), encoding))).count());
        String bomb = serve(file(packed(new byte[1 << 20], how), encoding));
        assertFails(400, "data-limit", image.Read(bomb, Map.of("data-limit", 100_000)));
    }

    @Test
    void theSizeIsBoundWhateverTheServerAnnounces() throws IOException {
        HttpHandler boastful = exchange -> {
            exchange.sendResponseHeaders(200, 1L << 40);
            exchange.getResponseBody().write(TWO_FRAMES);
            exchange.getResponseBody().flush();
        };
        assertFails(400, "data-limit", image.Read(serve(boastful)));
        assertFails(400, "data-limit", image.Read(serve(endless(8192, 0)), Map.of("data-limit", 100_000)));
    }

    @Test
    void aBodyShorterThanAnnouncedIsAnError() throws IOException {
        String site = serve(exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().write(TWO_FRAMES);
            exchange.getResponseBody().flush();
        });
        assertFails(435, "connection", image.Read(site));
    }

    @Test
    void statusesNameTheCause() throws IOException {
        assertFails(435, "404 Not Found", image.Read(serve(exchange -> exchange.sendResponseHeaders(404, -1))));
        String gone = serve(picture());
        assertFails(435, "cannot be written over HTTP", image.read("xc:").Write(gone + "/a.png"));
        servers.remove(1).stop(0);
        assertFails(435, "was refused", image.Read(gone));
        assertFails(410, "a port is a number", image.Read("http://127.0.0.1:99999/a.png"));
    }

    @ParameterizedTest
    @CsvSource({"stall-limit,60000", "transfer-limit,10", "time-limit,10"})
    void aSlowServerMeetsALimit(String limit, long pauseMillis) throws IOException {
        assertFails(400, limit + " of 0.2 seconds", image.Read(serve(endless(1, pauseMillis)), Map.of(limit, 0.2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https", "ftp"})
    void aServerThatNeverGreetsMeetsTheConnectLimit(String scheme) throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 1, LOOPBACK)) {
            String url = scheme + "://127.0.0.1:" + mute.getLocalPort() + "/a.png";
            assertFails(400, "timed out: connecting", image.Read(url, Map.of("connect-limit", 0.2)));
        }
    }

    @Test
    void anInterruptionEndsTheWait() throws IOException {
        Thread caller = Thread.currentThread();
        Status status = image.Read(serve(exchange -> {
            caller.interrupt();
            endless(1, 60_000).handle(exchange);
        }));
        assertTrue(Thread.interrupted());
        assertEquals(485, status.code());
    }

    @Test
    void redirectsAreCountedAndStayOnTheWeb() throws IOException {
        String loop = serve(exchange -> redirect(exchange, "?again"));
        assertFails(400, "redirect-limit", image.Read(loop + "/a", Map.of("redirect-limit", 2)));
        assertEquals(List.of("/a null", "/a?again null", "/a?again null"), requests);
        String local = Files.write(folder.resolve("a.pgm"), TWO_FRAMES).toUri().toString();
        for (String target : List.of(local, loop.replace("http:", "ftp:"))) {
            assertFails(499, "never followed", image.Read(serve(exchange -> redirect(exchange, target))));
        }
    }

    @Test
    void credentialsGoToTheNamedServerAloneAndShowNowhere() throws IOException {
        String other = serve(picture());
        String site = serve(exchange -> redirect(exchange, requests.size() == 1 ? "b c" : other + "/d"));
        String secret = site.replace("//", "//Aladdin:open%20sesame@");
        assertEquals(site + "/a", image.read(secret + "/a").get("filename"));
        // The example of RFC 7617.
        String basic = " Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==";
        assertEquals(List.of("/a" + basic, "/b%20c" + basic, "/d null"), requests);
        List<Status> failures = new ArrayList<>(
                List.of(new Magick().Read(secret), image.Write(secret), image.Read(secret.replace("%20", "/") + "/a")));
        failures.addAll(
                Commands.run("identify -allow url " + secret + "/a[9]", folder).problems());
        assertEquals(4, failures.size());
        for (Status status : failures) {
            assertTrue(status.isError() && !status.message().matches(".*(Aladdin|sesame).*"), status.message());
        }
    }

    @Test
    void httpsNeedsATrustedCertificateAndNeverFallsBack() throws Exception {
        SSLContext own = selfSigned();
        String plain = serve(picture());
        HttpsServer server = HttpsServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(own));
        String secure = "https://"
                + start(server, exchange -> {
                    if (exchange.getRequestURI().getPath().equals("/down")) {
                        redirect(exchange, plain);
                    } else {
                        picture().handle(exchange);
                    }
                });
        assertFails(435, "no trusted TLS connection", image.Read(secure));
        SSLContext usual = SSLContext.getDefault();
        SSLContext.setDefault(own);
        try {
            assertEquals(
                    2, image.Read(serve(exchange -> redirect(exchange, secure))).count());
            assertFails(499, "from https: to http:", image.Read(secure + "/down"));
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    private SSLContext selfSigned() throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> words = new ArrayList<>(List.of(keytool));
        words.addAll(Commands.words(
                "-genkeypair -keyalg EC -dname CN=test -ext SAN=ip:127.0.0.1 -storepass secret -keystore ~keys",
                folder));
        assertEquals(0, new ProcessBuilder(words).start().waitFor());
        KeyStore store = KeyStore.getInstance(folder.resolve("keys").toFile(), "secret".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "secret".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "pgm:", "tile:"})
    void whatAFileNamesIsNeverFetchedOrRun(String prefix) throws IOException {
        image.set("allow", "url,pipe,indirect");
        Path trace = folder.resolve("trace");
        for (String name : List.of(prefix + serve(picture()), prefix + "|touch " + trace)) {
            Path list = Files.writeString(folder.resolve("list"), "'" + name + "'");
            assertFails(499, "never may", image.Read("@" + list));
            for (String named : List.of(name, "@" + list)) {
                Path drawing = Files.writeString(
                        folder.resolve("a.mvg"), "viewbox 0 0 4 4 image over 0,0 0,0 '" + named + "'");
                assertFails(499, "never may", image.Read(drawing));
            }
        }
        assertEquals(List.of(), requests);
        assertFalse(Files.exists(trace));
    }

    @Test
    void aFileUrlIsAPlainFileWithinTheFolders() throws IOException {
        String url = folder.resolve("a b*.png").toUri().toString();
        Magick.open("xc:red[3x2!]").write(url);
        assertTrue(Files.exists(folder.resolve("a b*.png")));
        assertEquals(
                "2x1",
                Magick.open("png:" + url.replace("///", "//localhost/") + "[2x1+0+0]")
                        .get("%wx%h"));
        assertFails(499, "read-folders", new Magick(Map.of("read-folders", "none")).Read(url));
        assertFails(410, "no file of this machine", new Magick().Read("file://far.invalid/a.png"));
    }
}
