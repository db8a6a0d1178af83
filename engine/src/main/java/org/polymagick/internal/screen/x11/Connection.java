package org.polymagick.internal.screen.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.remote.Wire;

/** A conversation with an X server, in big-endian order and with at most one question open. For one thread. */
final class Connection implements Closeable {
    /** The server's error in answer to a request. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(int code, int opcode) {
            super("the server answered request " + opcode + " with error " + code);
        }
    }

    /** An event and an error have this size, and a reply has it before its data. */
    static final int HEADER = 32;

    private static final int ERROR = 0;
    private static final int REPLY = 1;
    private static final int ACCEPTED = 1;
    private static final int VERSION = 11;

    private final Wire wire;
    private final Setup setup;
    private final Deque<ByteBuffer> events = new ArrayDeque<>();
    private final Map<String, Integer> atoms = new HashMap<>();
    private char sequence;
    private int ids;

    private Connection(Wire wire, Setup setup) {
        this.wire = wire;
        this.setup = setup;
    }

    static Connection open(DisplayName display) throws IOException {
        SocketAddress address = display.address();
        Wire wire;
        try {
            wire = Wire.to(address);
        } catch (IOException e) {
            throw new IOException("no X server answers there (" + e.getMessage() + ")", e);
        }
        try {
            wire.write(greeting(Authority.cookie(address, display.number(), System.getenv())));
            return new Connection(wire, Setup.parse(welcome(wire), display.screen()));
        } catch (IOException | RuntimeException e) {
            wire.close();
            throw e;
        }
    }

    private static ByteBuffer greeting(byte[] cookie) {
        byte[] scheme = cookie.length == 0 ? cookie : Authority.SCHEME.getBytes(ISO_8859_1);
        int cookieAt = 12 + Request.padded(scheme.length);
        return ByteBuffer.allocate(cookieAt + Request.padded(cookie.length))
                .put(0, (byte) 'B')
                .putShort(2, (short) VERSION)
                .putShort(6, (short) scheme.length)
                .putShort(8, (short) cookie.length)
                .put(12, scheme)
                .put(cookieAt, cookie);
    }

    private static ByteBuffer welcome(Wire wire) throws IOException {
        ByteBuffer head = wire.read(ByteBuffer.allocate(8));
        if (head.getShort(2) != VERSION) {
            throw new IOException("what answers there is no X server");
        }
        ByteBuffer body = wire.read(ByteBuffer.allocate(4 * head.getChar(6)));
        if (head.get(0) != ACCEPTED) {
            String reason = ISO_8859_1.decode(body).toString().replaceAll("\\p{Cntrl}+", " ");
            throw new IOException(
                    "the server refuses (" + reason.strip() + "); see that XAUTHORITY names its cookie file");
        }
        return body;
    }

    Setup setup() {
        return setup;
    }

    int newId() {
        return setup.firstId() + ids++;
    }

    /** Sends a request that has no reply. If it fails, nobody hears of it. */
    void tell(Request request) throws IOException {
        wire.write(request.encoded());
        sequence++;
    }

    /** The reply, from its first byte on. */
    ByteBuffer ask(Request request) throws IOException {
        tell(request);
        while (true) {
            ByteBuffer message = receive();
            if (message.get(0) == REPLY) {
                return message;
            } else if (message.get(0) != ERROR) {
                events.add(message);
            } else if (message.getChar(2) == sequence) {
                throw new Refusal(Byte.toUnsignedInt(message.get(1)), Byte.toUnsignedInt(message.get(10)));
            }
        }
    }

    /** The next event, or the error of a request that had no reply. */
    ByteBuffer event() throws IOException {
        return events.isEmpty() ? receive() : events.remove();
    }

    /** The number that stands for a name, or 0 if no client has used that name. */
    int atom(String name) throws IOException {
        Integer atom = atoms.get(name);
        if (atom == null) {
            atom = ask(new Request(Request.INTERN_ATOM, 1).name(name)).getInt(8);
            atoms.put(name, atom);
        }
        return atom;
    }

    private ByteBuffer receive() throws IOException {
        ByteBuffer head = wire.read(ByteBuffer.allocate(HEADER));
        if (head.get(0) != REPLY) {
            return head;
        }
        long length = HEADER + 4 * Integer.toUnsignedLong(head.getInt(4));
        Job.current().limits().checkMemory(length, "the X server's answer");
        if (length > Integer.MAX_VALUE) {
            throw new IOException("the server's answer is too long");
        }
        return wire.read(ByteBuffer.allocate((int) length).put(head));
    }

    @Override
    public void close() throws IOException {
        wire.close();
    }
}
