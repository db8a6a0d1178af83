package org.polymagick.internal.remote;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import org.polymagick.internal.job.Job;

/** A socket whose waits end with the job: on cancelling, on an interrupt or at the time limit. */
public final class Wire implements Closeable {
    private static final int CHECK_MILLIS = 50;

    /** The JDK copies through a native buffer as large as what it is asked to read, and keeps that. */
    private static final int LARGEST_READ = 1 << 18;

    private final SocketChannel channel;
    private final Selector selector;

    private Wire(SocketChannel channel, Selector selector) {
        this.channel = channel;
        this.selector = selector;
    }

    /** Takes over a socket that is connected. */
    public static Wire of(SocketChannel channel) throws IOException {
        channel.configureBlocking(false);
        return new Wire(channel, Selector.open());
    }

    public static Wire to(SocketAddress address) throws IOException {
        if (address instanceof InetSocketAddress socket && socket.isUnresolved()) {
            throw new UnknownHostException("unknown host");
        }
        Wire wire = of(
                address instanceof InetSocketAddress
                        ? SocketChannel.open()
                        : SocketChannel.open(StandardProtocolFamily.UNIX));
        try {
            wire.channel.connect(address);
            while (!wire.channel.finishConnect()) {
                wire.await(SelectionKey.OP_CONNECT);
            }
            return wire;
        } catch (IOException | RuntimeException e) {
            wire.close();
            throw e;
        }
    }

    public void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            if (channel.write(bytes) == 0) {
                await(SelectionKey.OP_WRITE);
            }
        }
    }

    /** Fills what remains of the buffer, and returns it rewound. */
    public ByteBuffer read(ByteBuffer bytes) throws IOException {
        while (bytes.position() < bytes.capacity()) {
            int count = channel.read(
                    bytes.limit(bytes.position() + Math.min(LARGEST_READ, bytes.capacity() - bytes.position())));
            if (count < 0) {
                throw new EOFException("the other end closed the connection");
            } else if (count == 0) {
                await(SelectionKey.OP_READ);
            }
        }
        return bytes.clear();
    }

    private void await(int operation) throws IOException {
        channel.register(selector, operation);
        selector.select(ready -> {}, CHECK_MILLIS);
        Job.current().checkpoint();
    }

    @Override
    public void close() throws IOException {
        try (selector) {
            channel.close();
        }
    }
}
