package org.polymagick.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.remote.Wire;
import org.polymagick.value.Status;

/** What passes between {@code Remote} and a viewer: names one way, and a status's code and text the other. */
record Message(List<String> texts) {
    private static final String SEPARATOR = "\0";
    private static final int LONGEST = 1 << 24;

    static Message of(Status status) {
        return new Message(List.of(Integer.toString(status.code()), status.message()));
    }

    Status status() {
        return Status.of(Integer.parseInt(texts.get(0)), texts.get(1));
    }

    void writeTo(Wire wire) throws IOException {
        ByteBuffer bytes = UTF_8.encode(String.join(SEPARATOR, texts));
        wire.write(ByteBuffer.allocate(Integer.BYTES).putInt(0, bytes.remaining()));
        wire.write(bytes);
    }

    static Message readFrom(Wire wire) throws IOException {
        int length = wire.read(ByteBuffer.allocate(Integer.BYTES)).getInt();
        if (length < 0 || length > LONGEST) {
            throw new IOException("the message is too long");
        }
        String joined = UTF_8.decode(wire.read(ByteBuffer.allocate(length))).toString();
        return new Message(List.of(joined.split(SEPARATOR, -1)));
    }
}
