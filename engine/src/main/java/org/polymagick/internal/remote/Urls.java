package org.polymagick.internal.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import javax.net.ssl.SSLException;
import org.polymagick.internal.job.OptionalLibrary;

/** Reads and writes what URLs name. */
public final class Urls {
    private Urls() {}

    public static <T> T read(String url, BodyReader<T> reader) throws IOException {
        Address address = Address.parse(url);
        if (address.isFtp()) {
            OptionalLibrary.COMMONS_NET.require("FTP");
        }
        return Transfer.withServer(transfer -> address.isFtp()
                ? Ftp.logIn(transfer, FtpLogin.of(address)).retrieve(address.ftpPath(), reader)
                : Http.get(transfer, address, reader));
    }

    /** Refuses a URL to which nothing can be written. */
    public static void checkWritable(String url) throws IOException {
        if (!Address.parse(url).isFtp()) {
            throw new IOException("files cannot be written over HTTP; use ftp:, or send the bytes of ImageToBlob");
        }
        OptionalLibrary.COMMONS_NET.require("FTP");
    }

    /** Stores a file on an FTP server. */
    public static void write(String url, byte[] file) throws IOException {
        checkWritable(url);
        Address address = Address.parse(url);
        Transfer.withServer(transfer -> Ftp.logIn(transfer, FtpLogin.of(address))
                .store(address.ftpPath(), () -> new ByteArrayInputStream(file)));
    }

    /** A failure to reach that host in plain words. The JDK's own are often missing, or lie deep among the causes. */
    static IOException unreached(String host, IOException failure) {
        Throwable root = failure;
        boolean secure = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            secure |= cause instanceof SSLException;
            root = cause;
        }
        String detail = Objects.requireNonNullElse(root.getMessage(), "");
        String reason;
        if (root instanceof UnknownHostException || root instanceof UnresolvedAddressException) {
            reason = "the host " + host + " is unknown";
        } else if (secure) {
            reason = "no trusted TLS connection to " + host + " could be made: " + detail;
        } else if (failure instanceof ConnectException && (detail.isEmpty() || detail.contains("refused"))) {
            reason = "the connection to " + host + " was refused";
        } else {
            reason = "the connection to " + host + " failed" + (detail.isEmpty() ? "" : ": " + printable(detail));
        }
        return new IOException(reason, failure);
    }

    /** A stranger's words as one short line that cannot steer a terminal. */
    static String printable(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.length() > 300 ? line.substring(0, 300) + "..." : line;
    }
}
