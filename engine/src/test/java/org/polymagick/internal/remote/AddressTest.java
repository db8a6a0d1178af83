package org.polymagick.internal.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.text.Credentials;
import org.polymagick.internal.text.Literal;

class AddressTest {
    @Property(seed = "1", tries = 300)
    void aLiteralPasswordComesThroughAndIsHidden(
            @ForAll @Chars({'a', '4', '1', '%', '@', ':', '?', '#', ' ', 'é', '[', '\''}) @StringLength(max = 12)
                    String password) {
        String url = "ftp://ann:" + Literal.protect(password) + "@host:21//a%20b";
        assertEquals(new Address("ftp", "ann", password, "host", 21, "//a%20b"), Address.parse(url));
        assertEquals("/a b", Address.parse(url).ftpPath());
        assertEquals("ftp://host:21//a%20b", Credentials.hide(url));
    }

    @Property(seed = "2", tries = 300)
    void anyPathMakesARequestOnTheSameHost(@ForAll @StringLength(max = 20) String path) {
        assertEquals("host", Address.parse("http://host/" + path).uri().getHost());
    }

    @Test
    void aUrlWithoutCredentialsIsShownAsItIs() {
        String text = "'http://host:80/logo@2x.png' and 'http://[::1]/a@b'";
        assertEquals(text, Credentials.hide(text));
    }

    @Test
    void netrcGivesTheEntryForTheHostAndTheUser() {
        String text = """
                # machine a login old
                default login guest password none
                machine A login ann password "two words"
                macdef init
                login mallory

                machine a
                  login bob password b account c
                """;
        assertEquals(new Netrc("ann", "two words", null), Netrc.find(text, "a", null));
        assertEquals(new Netrc("bob", "b", "c"), Netrc.find(text, "a", "bob"));
        assertEquals(new Netrc("guest", "none", null), Netrc.find(text, "z", null));
        assertEquals(Netrc.NONE, Netrc.find(text, "z", "bob"));
    }
}
