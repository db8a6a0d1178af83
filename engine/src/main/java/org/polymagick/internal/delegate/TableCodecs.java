package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;

/** Codecs that run the commands of the user's table. */
public final class TableCodecs {
    private TableCodecs() {}

    /** The codec of a format that the table adds. It is a decoder, an encoder or both, as the table has commands. */
    public static Object of(String name) {
        Command read = DelegateTable.command(name, DelegateTable.READ);
        Command write = DelegateTable.command(name, DelegateTable.WRITE);
        if (read != null) {
            return write == null ? new Reader(name, read) : new Both(new Reader(name, read), new Writer(name, write));
        } else if (write == null) {
            throw Fault.UNSUPPORTED.error(name + " is no longer in the table of delegates");
        }
        return new Writer(name, write);
    }

    record Reader(String name, Command command) implements Decoder {
        @Override
        public List<Image> decode(ByteBuffer data, Attributes settings) {
            return Workspace.use(name, workspace -> {
                workspace.putInput(data);
                return Exchange.read(workspace, command.filled(settings));
            });
        }
    }

    record Writer(String name, Command command) implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            Exchange.write(name, out, workspace -> {
                for (int i = 0; i < frames.size(); i++) {
                    Exchange.put(frames.get(i), workspace.file("in-" + i + ".png"));
                }
                Files.copy(workspace.file("in-0.png"), workspace.file("in.png"));
                return command.filled(frames.get(0).attributes());
            });
        }
    }

    private record Both(Reader reader, Writer writer) implements Decoder, Encoder {
        @Override
        public List<Image> decode(ByteBuffer data, Attributes settings) {
            return reader.decode(data, settings);
        }

        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            writer.encode(frames, out);
        }
    }
}
