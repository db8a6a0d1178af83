package org.polymagick.internal.remote;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.text.UrlEscapes;

/** Fetches over HTTP and HTTPS. It follows redirects itself, to judge each one. */
final class Http {
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Map<Integer, String> REASONS = Map.of(
            204, "No Content",
            400, "Bad Request",
            401, "Unauthorized",
            403, "Forbidden",
            404, "Not Found",
            410, "Gone",
            429, "Too Many Requests",
            500, "Internal Server Error",
            502, "Bad Gateway",
            503, "Service Unavailable");

    /** A client holds a thread and cannot be closed, so one serves for as long as its settings do. */
    private static @Nullable HttpClient shared;

    private Http() {}

    static <T> T get(Transfer transfer, Address address, BodyReader<T> reader)
            throws IOException, InterruptedException {
        Limits limits = Job.current().limits();
        URI first = address.uri();
        URI uri = first;
        for (int redirects = 0; ; redirects++) {
            HttpResponse<InputStream> response =
                    send(transfer, request(uri, mayKnowSecrets(first, uri) ? address : null));
            InputStream body = transfer.owning(response.body());
            int status = response.statusCode();
            if (status == 200 || status == 203) {
                return read(response, transfer.metered(body), reader);
            } else if (!REDIRECTS.contains(status)) {
                throw new IOException(
                        ("the server answered " + status + " " + REASONS.getOrDefault(status, "")).strip());
            } else if (redirects >= limits.of(Limit.REDIRECT)) {
                throw limits.passed(Limit.REDIRECT, "the server redirected it");
            }
            transfer.release(body);
            uri = redirected(uri, response.headers().firstValue("Location").orElse(""));
        }
    }

    /** Whether it is the server that the user named, or that one's move from the usual port to TLS. */
    private static boolean mayKnowSecrets(URI first, URI uri) {
        return first.getHost().equalsIgnoreCase(uri.getHost()) && first.getPort() == uri.getPort();
    }

    private static HttpRequest request(URI uri, @Nullable Address credentials) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).header("User-Agent", "PolyMagick").header("Accept-Encoding", "gzip");
        if (credentials != null && credentials.user() != null) {
            String pair = credentials.user() + ":" + Objects.requireNonNullElse(credentials.password(), "");
            request.header(
                    "Authorization",
                    "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8)));
        }
        return request.build();
    }

    private static HttpResponse<InputStream> send(Transfer transfer, HttpRequest request)
            throws IOException, InterruptedException {
        HttpClient client = client(Duration.ofMillis(transfer.connectMillis()));
        transfer.progress();
        try {
            return client.send(request, HttpResponse.BodyHandlers.ofInputStream());
        } catch (HttpConnectTimeoutException e) {
            throw transfer.notConnected();
        } catch (IOException e) {
            throw Complaints.unreached(request.uri().getAuthority(), e);
        } catch (IllegalArgumentException e) {
            throw new IOException("the server's answer is not valid HTTP", e);
        } finally {
            transfer.progress();
        }
    }

    private static synchronized HttpClient client(Duration connect) throws IOException {
        try {
            SSLContext trust = SSLContext.getDefault();
            if (shared == null
                    || !shared.sslContext().equals(trust)
                    || !shared.connectTimeout().equals(Optional.of(connect))) {
                shared = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .sslContext(trust)
                        .connectTimeout(connect)
                        .build();
            }
            return shared;
        } catch (NoSuchAlgorithmException e) {
            throw new IOException("the JVM's settings for TLS are wrong: " + e.getMessage(), e);
        }
    }

    private static URI redirected(URI from, String location) throws IOException {
        String target;
        try {
            // Headers come as Latin-1, and servers put UTF-8 in them.
            String text = new String(location.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
                    .replaceFirst("(?s)#.*", "");
            if (text.isBlank()) {
                throw new IOException("the server redirected it and did not say where");
            }
            // URI.resolve follows RFC 2396, by which a lone query loses the file's name.
            target = text.matches("(?s)\\p{Alpha}[\\w+.-]*:.*")
                    ? text
                    : from.resolve(new URI((text.startsWith("?") ? from.getRawPath() : "") + UrlEscapes.encode(text)))
                            .toString();
        } catch (URISyntaxException e) {
            throw new IOException(
                    "the server redirected it to '" + Complaints.printable(location) + "', which is no URL", e);
        }
        String scheme = target.substring(0, target.indexOf(':')).toLowerCase(Locale.ROOT);
        if (!scheme.equals("https") && !scheme.equals(from.getScheme())) {
            throw Fault.POLICY.error("a redirect from " + from.getScheme() + ": to " + scheme + ": is never followed");
        }
        return Address.parse(target).uri();
    }

    private static <T> T read(HttpResponse<?> response, InputStream wire, BodyReader<T> reader) throws IOException {
        long length = response.headers().firstValueAsLong("Content-Length").orElse(0);
        Job.current().limits().check(Limit.DATA, (double) length, "the file");
        String encoding = response.headers().firstValue("Content-Encoding").orElse("");
        try (InputStream body = decoded(wire, encoding.toLowerCase(Locale.ROOT))) {
            return reader.read(body);
        } catch (ZipException | EOFException e) {
            throw new IOException("its " + encoding + " encoding is damaged or truncated", e);
        } catch (IOException e) {
            throw new IOException("the connection broke before the whole file had come", e);
        }
    }

    private static InputStream decoded(InputStream wire, String encoding) throws IOException {
        return switch (encoding) {
            case "gzip", "x-gzip" -> new GZIPInputStream(wire, 1 << 16);
            case "deflate" -> inflated(new BufferedInputStream(wire));
            case "br", "zstd", "compress" ->
                throw Fault.UNSUPPORTED.error(
                        "the server sent it in the encoding '" + encoding + "', which was not asked for");
            // Storage services echo what an uploader put here, such as "UTF-8". The content tells the rest.
            default -> wire;
        };
    }

    /** RFC 9110 means a zlib stream, whose first byte ends in 8, and some servers leave the wrapper out. */
    private static InputStream inflated(BufferedInputStream wire) throws IOException {
        wire.mark(1);
        Inflater inflater = new Inflater((wire.read() & 0xF) != 8);
        wire.reset();
        return new InflaterInputStream(wire, inflater) {
            @Override
            public void close() throws IOException {
                inflater.end();
                super.close();
            }
        };
    }
}
