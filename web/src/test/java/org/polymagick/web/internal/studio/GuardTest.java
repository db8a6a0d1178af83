package org.polymagick.web.internal.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the Studio's own page can call it. */
class GuardTest {
    private static Studio studio;
    private static Client client;
    private static String root;

    @BeforeAll
    static void start() throws IOException {
        studio = new Studio(new Pictures(), 0);
        client = new Client(studio.address());
        root = studio.address().getPath();
    }

    @AfterAll
    static void stop() {
        studio.close();
    }

    private static Client.Answer get(String target, Map<String, String> headers) {
        return client.send("GET", target, headers, new byte[0]);
    }

    @Test
    void eachStudioIsOnLoopbackBehindASecretOfItsOwn() throws IOException {
        try (Studio other = new Studio(new Pictures(), 0)) {
            assertEquals("127.0.0.1", other.address().getHost());
            assertNotEquals(root, other.address().getPath());
            for (String wrong : List.of("/", other.address().getPath(), root.substring(0, root.length() - 2) + "/")) {
                Client.Answer answer = get(wrong + "api/pictures", Map.of());
                assertEquals(403, answer.status());
                assertFalse(answer.text().contains(root));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Host,           localhost:9,         200
            Host,           evil.example,        403
            Host,           localhost.example,   403
            Origin,         http://evil.example, 403
            Origin,         http://127.0.0.1:9,  403
            Origin,         'null',              403
            Sec-Fetch-Site, same-origin,         200
            Sec-Fetch-Site, same-site,           403
            Sec-Fetch-Site, cross-site,          403
            """)
    void anotherSiteIsRefusedEvenWithTheSecret(String header, String value, int status) {
        Client.Answer answer = get(root + "api/pictures", Map.of(header, value));

        assertEquals(status, answer.status());
        assertNull(answer.header("Access-Control-Allow-Origin"));
    }

    @Test
    void aLinkElsewhereMayLeadToThePageWhichLoadsNothingFromElsewhere() {
        Client.Answer page = get(root, Map.of("Sec-Fetch-Site", "cross-site"));

        assertEquals("text/html; charset=utf-8", page.header("Content-Type"));
        assertTrue(page.header("Content-Security-Policy").startsWith("default-src 'none'; script-src 'self';"));
        assertTrue(page.header("Content-Security-Policy").contains("frame-ancestors 'none'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../Studio.class",
                "%2e%2e/Studio.class",
                "..%2fStudio.class",
                "/etc/passwd",
                "missing.js",
                "api/open"
            })
    void onlyThePagesFilesAreServed(String path) {
        int status = client.get(path).status();

        assertTrue(status == 400 || status == 403 || status == 404, "it answered " + status);
    }
}
