package org.polymagick.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.ftpserver.ConnectionConfigFactory;
import org.apache.ftpserver.FtpServer;
import org.apache.ftpserver.FtpServerFactory;
import org.apache.ftpserver.ftplet.DefaultFtplet;
import org.apache.ftpserver.ftplet.FtpException;
import org.apache.ftpserver.ftplet.FtpRequest;
import org.apache.ftpserver.ftplet.FtpSession;
import org.apache.ftpserver.ftplet.Ftplet;
import org.apache.ftpserver.ftplet.FtpletResult;
import org.apache.ftpserver.listener.Listener;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.usermanager.impl.BaseUser;
import org.apache.ftpserver.usermanager.impl.ConcurrentLoginPermission;
import org.apache.ftpserver.usermanager.impl.WritePermission;

/** Apache's FTP server on loopback. Anyone may read its folder, and "ann" and her proxy's user may write with "s@cret". */
public final class FtpSite implements AutoCloseable {
    /** Answers a request in the server's place, and returns whether it did. */
    public interface Meddler {
        boolean answers(FtpSession session, FtpRequest request) throws FtpException, IOException;
    }

    private final FtpServer server;
    private final Listener listener;
    private volatile Meddler meddler = (session, request) -> false;

    public FtpSite(Path folder) throws FtpException {
        ListenerFactory listening = new ListenerFactory();
        listening.setServerAddress("127.0.0.1");
        listening.setPort(0);
        listener = listening.createListener();
        FtpServerFactory factory = new FtpServerFactory();
        factory.addListener("default", listener);
        ConnectionConfigFactory connections = new ConnectionConfigFactory();
        connections.setLoginFailureDelay(0);
        factory.setConnectionConfig(connections.createConnectionConfig());
        for (String name : List.of("anonymous", "ann", "ann@far.invalid")) {
            BaseUser user = new BaseUser();
            user.setName(name);
            user.setPassword("s@cret");
            user.setHomeDirectory(folder.toString());
            ConcurrentLoginPermission often = new ConcurrentLoginPermission(0, 0);
            user.setAuthorities(name.equals("anonymous") ? List.of(often) : List.of(often, new WritePermission()));
            factory.getUserManager().save(user);
        }
        Ftplet hook = new DefaultFtplet() {
            @Override
            public FtpletResult beforeCommand(FtpSession session, FtpRequest request) throws FtpException, IOException {
                return meddler.answers(session, request) ? FtpletResult.SKIP : FtpletResult.DEFAULT;
            }
        };
        factory.setFtplets(new HashMap<>(Map.of("meddler", hook)));
        server = factory.createServer();
        server.start();
    }

    public void meddle(Meddler other) {
        meddler = other;
    }

    public int port() {
        return listener.getPort();
    }

    public String url(String path) {
        return "ftp://127.0.0.1:" + port() + "/" + path;
    }

    public String annsUrl(String path) {
        return url(path).replace("ftp://", "ftp://ann:s%40cret@");
    }

    @Override
    public void close() {
        server.stop();
    }
}
