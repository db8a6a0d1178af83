package org.polymagick.web.internal.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.polymagick.web.internal.http.HttpServer;

/**
 * Lets only the Studio's own page through. Every path starts with a secret, which keeps out other users and programs.
 * Should it leak, the host's name still keeps out a site that points its own name at loopback, and the origin any other.
 */
final class Guard extends Handler.Abstract {
    private static final int SECRET_BYTES = 18;

    /** Any port, since a tunnel may have another. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Cache-Control",
            "no-store");

    private final Router router;
    private final String root;

    Guard(Router router) {
        this.router = router;
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        root = "/" + Base64.getUrlEncoder().encodeToString(secret) + "/";
    }

    /** The path of the page. */
    String root() {
        return root;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        HEADERS.forEach(response.getHeaders()::put);
        String path = Objects.requireNonNullElse(request.getHttpURI().getCanonicalPath(), "");
        String start = path.substring(0, Math.min(path.length(), root.length()));
        if (!MessageDigest.isEqual(start.getBytes(UTF_8), root.getBytes(UTF_8))) {
            HttpServer.answer(
                    response, HttpStatus.FORBIDDEN_403, "Open the whole address that the Studio printed.", callback);
        } else if (!isFromHere(request.getHeaders(), path.equals(root))) {
            HttpServer.answer(response, HttpStatus.FORBIDDEN_403, "Only the Studio's own page may call it.", callback);
        } else {
            router.answer(path.substring(root.length()), request, response, callback);
        }
        return true;
    }

    /** A link on any site may lead to the page itself. */
    private static boolean isFromHere(HttpFields headers, boolean isPage) {
        String host = Objects.requireNonNullElse(headers.get(HttpHeader.HOST), "");
        String origin = headers.get(HttpHeader.ORIGIN);
        String site = Objects.requireNonNullElse(headers.get("Sec-Fetch-Site"), "none");
        return LOOPBACK.matcher(host).matches()
                && (origin == null || origin.equals("http://" + host))
                && (isPage || site.equals("same-origin") || site.equals("none"));
    }
}
