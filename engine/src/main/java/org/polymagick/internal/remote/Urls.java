package org.polymagick.internal.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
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
}
