package org.polymagick.internal.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.apache.commons.net.DefaultSocketFactory;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPFile;
import org.apache.commons.net.ftp.FTPListParseEngine;
import org.apache.commons.net.ftp.FTPReply;
import org.apache.commons.net.ftp.parser.DefaultFTPFileEntryParserFactory;
import org.apache.commons.net.ftp.parser.ParserInitializationException;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;

/** A session with an FTP server, in passive mode, which lasts as long as its transfer. */
public final class Ftp {
    private static final int BLOCK_BYTES = 1 << 16;

    /** About what the parsed form of a listing takes, for each of its bytes. */
    private static final int LISTING_GROWTH = 16;

    private final Transfer transfer;
    private final Client client = new Client();
    private final String password;

    /** The server's "no" to one request. The session can go on. */
    public static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    /** A file to send, which may be opened more than once. */
    @FunctionalInterface
    public interface Upload {
        InputStream open() throws IOException;
    }

    /** One line of a listing. The name is the server's word, and may be anything. */
    public record Entry(String name, boolean isFolder, boolean isLink, String line) {}

    private Ftp(Transfer transfer, String password) {
        this.transfer = transfer;
        this.password = password;
    }

    public static Ftp logIn(Transfer transfer, FtpLogin login) throws IOException {
        Ftp ftp = new Ftp(transfer, login.password());
        ftp.connect(login);
        String account = login.account();
        boolean accepted = ftp.client.login(login.user(), login.password());
        // Some servers ask for the account at once, and others only when a file is stored.
        if (account != null && (accepted || ftp.client.getReplyCode() == FTPReply.NEED_ACCOUNT)) {
            accepted |= FTPReply.isPositiveCompletion(ftp.client.acct(account));
        }
        if (!accepted) {
            // The server's words often repeat the user's name.
            throw new IOException("the server refused the login with " + ftp.client.getReplyCode());
        }
        ftp.client.enterLocalPassiveMode();
        ftp.binary(true);
        return ftp;
    }

    private void connect(FtpLogin login) throws IOException {
        client.setControlEncoding(StandardCharsets.UTF_8.name());
        client.setConnectTimeout(transfer.connectMillis());
        client.setSocketFactory(new Sockets());
        try {
            client.connect(login.host(), login.port() < 0 ? FTP.DEFAULT_PORT : login.port());
        } catch (IOException e) {
            if (e instanceof SocketTimeoutException || e.getCause() instanceof SocketTimeoutException) {
                throw transfer.notConnected();
            }
            throw Complaints.unreached(login.toString(), e);
        }
        require(FTPReply.isPositiveCompletion(client.getReplyCode()));
    }

    /** Chooses between bytes as they are and text, whose line ends are converted. */
    public void binary(boolean binary) throws IOException {
        require(client.setFileType(binary ? FTP.BINARY_FILE_TYPE : FTP.ASCII_FILE_TYPE));
    }

    /** Hands the file to the reader, and returns only if the server says that it was whole. */
    public <T> T retrieve(String path, BodyReader<T> reader) throws IOException {
        return receive("RETR", path, reader);
    }

    private <T> T receive(String command, @Nullable String path, BodyReader<T> reader) throws IOException {
        T result;
        try (InputStream data = client.receive(command, path)) {
            require(data != null);
            result = reader.read(transfer.metered(Objects.requireNonNull(data)));
        }
        require(client.completePendingCommand());
        return result;
    }

    /**
     * Stores a file, and returns its size. One that exists is replaced by renaming, so that a broken connection leaves it
     * whole, unless the server allows no such thing.
     */
    public long store(String path, Upload file) throws IOException {
        if (client.getSize(path) != null) {
            String temporary = path.substring(0, path.lastIndexOf('/') + 1) + "polymagick-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
            OutputStream data = client.storeFileStream(temporary);
            if (data != null) {
                boolean renamed = false;
                try {
                    long size = send(file, data);
                    renamed = client.rename(temporary, path);
                    if (renamed) {
                        return size;
                    }
                } finally {
                    if (!renamed) {
                        client.deleteFile(temporary);
                    }
                }
            }
        }
        OutputStream data = client.storeFileStream(path);
        require(data != null);
        return send(file, data);
    }

    private long send(Upload file, OutputStream data) throws IOException {
        long size = 0;
        try (data;
                InputStream in = file.open()) {
            byte[] block = new byte[BLOCK_BYTES];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                data.write(block, 0, count);
                transfer.progress();
                size += count;
            }
        }
        require(client.completePendingCommand());
        return size;
    }

    /**
     * What a folder holds; the empty name is the user's home.
     *
     * @param system the kind of server, which decides the listing's form; null to ask it
     */
    public List<Entry> list(String folder, @Nullable String system) throws IOException {
        String kind =
                system != null ? system : client.syst() == FTPReply.NAME_SYSTEM_TYPE ? client.getSystemType() : "UNIX";
        FTPListParseEngine listing;
        try {
            listing = new FTPListParseEngine(
                    new DefaultFTPFileEntryParserFactory().createFileEntryParser(parserFor(kind)));
        } catch (ParserInitializationException e) {
            throw new IOException(
                    "the server's system, '" + Complaints.printable(kind) + "', is unknown; name one with -type", e);
        }
        // Servers read LIST's argument as a pattern or as options, so it gets none.
        String home = client.printWorkingDirectory();
        require(home != null && (folder.isEmpty() || client.changeWorkingDirectory(folder)));
        try {
            Limits limits = Job.current().limits();
            byte[] text = receive("LIST", null, in -> {
                byte[] all = in.readNBytes(
                        (int) Math.min(Integer.MAX_VALUE - 1, limits.workingMemory() / LISTING_GROWTH) + 1);
                limits.checkMemory((long) all.length * LISTING_GROWTH, "the listing");
                return all;
            });
            listing.readServerList(new ByteArrayInputStream(text), StandardCharsets.UTF_8.name());
        } catch (Refusal e) {
            client.changeWorkingDirectory(home);
            throw e;
        }
        require(client.changeWorkingDirectory(home));
        return Stream.of(listing.getFiles())
                .filter(file -> !file.getName().equals(".") && !file.getName().equals(".."))
                .map(Ftp::entry)
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    /** The factory would take a word with dots in it for a class to load, and the word is the server's. */
    private static String parserFor(String system) {
        return system.replace('.', ' ');
    }

    private static Entry entry(FTPFile file) {
        return new Entry(
                file.getName(),
                file.isDirectory(),
                file.isSymbolicLink(),
                file.getRawListing().replaceAll("\\p{Cc}", "?"));
    }

    private void require(boolean accepted) throws Refusal {
        if (!accepted) {
            String reply = Complaints.printable(client.getReplyString());
            throw new Refusal(
                    "the server answered " + (password.length() > 3 ? reply.replace(password, "...") : reply));
        }
    }

    /** Hands each socket to the transfer. There is one for the commands, and one at a time for data. */
    private final class Sockets extends DefaultSocketFactory {
        private final Deque<Socket> made = new ArrayDeque<>();

        @Override
        public Socket createSocket() throws IOException {
            if (made.size() > 1) {
                transfer.release(made.removeLast());
            }
            made.add(transfer.owning(super.createSocket()));
            return made.getLast();
        }
    }

    private final class Client extends FTPClient {
        @Nullable
        InputStream receive(String command, @Nullable String path) throws IOException {
            return _retrieveFileStream(command, path);
        }

        @Override
        public int sendCommand(String command, @Nullable String argument) throws IOException {
            if (argument != null && argument.chars().anyMatch(c -> c == '\r' || c == '\n' || c == 0)) {
                throw new Refusal("a name or a password for FTP cannot hold a line break or a null");
            }
            int reply = super.sendCommand(command, argument);
            transfer.progress();
            return reply;
        }
    }
}
