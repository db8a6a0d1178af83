package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Orientation;

/** A built-in format with programs of its own, which a command in the user's table replaces. */
abstract class DelegatedCodec implements Decoder, Encoder {
    private final String name;

    DelegatedCodec(String name) {
        this.name = name;
    }

    /** Reads {@link Workspace#encoded encoded("in")}, which holds the data, as upright frames. */
    abstract List<Image> read(Workspace workspace, ByteBuffer data, Attributes settings) throws IOException;

    abstract void write(List<Image> frames, OutputStream out) throws IOException;

    @Override
    public final List<Image> decode(ByteBuffer data, Attributes settings) {
        Command chosen = DelegateTable.command(name, DelegateTable.READ);
        List<Image> frames = chosen != null
                ? new TableCodecs.Reader(name, chosen).decode(data, settings)
                : Workspace.use(name, workspace -> {
                    workspace.putInput(data);
                    return read(workspace, data, settings);
                });
        return frames.stream().map(DelegatedCodec::turned).toList();
    }

    @Override
    public final void encode(List<Image> frames, OutputStream out) throws IOException {
        Command chosen = DelegateTable.command(name, DelegateTable.WRITE);
        if (chosen != null) {
            new TableCodecs.Writer(name, chosen).encode(frames, out);
        } else {
            write(frames, out);
        }
    }

    /** Writes what the command makes, which {@code preparation} gives once it has saved the program's input. */
    final void make(OutputStream out, Workspace.Work<Command> preparation) throws IOException {
        Exchange.write(name, out, preparation);
    }

    /** For a picture that the program has turned: the orientation in its EXIF is spent. */
    private static Image turned(Image image) {
        return image.get(Keys.ORIENTATION).isUpright() ? image : image.with(Keys.ORIENTATION, Orientation.TOP_LEFT);
    }
}
