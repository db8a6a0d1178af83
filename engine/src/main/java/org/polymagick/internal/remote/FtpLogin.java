package org.polymagick.internal.remote;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where to log in, and as whom.
 *
 * @param port -1 for the usual one
 * @param account a second password, which some servers ask for
 */
public record FtpLogin(
        String host,
        int port,
        String user,
        String password,
        @Nullable String account) {
    public static final String ANONYMOUS = "anonymous";

    /** Custom asks for a mail address, which is nobody's business. */
    public static final String ANONYMOUS_PASSWORD = "polymagick@";

    static FtpLogin of(Address address) {
        return new FtpLogin(
                address.host(),
                address.port(),
                Objects.requireNonNullElse(address.user(), ANONYMOUS),
                Objects.requireNonNullElse(address.password(), ANONYMOUS_PASSWORD),
                null);
    }

    /** The same through a proxy that takes {@code user@host} as the user. */
    public FtpLogin through(Address proxy) {
        return new FtpLogin(
                proxy.host(), proxy.port(), user + "@" + host + (port < 0 ? "" : ":" + port), password, account);
    }

    @Override
    public String toString() {
        return host + (port < 0 ? "" : ":" + port);
    }
}
