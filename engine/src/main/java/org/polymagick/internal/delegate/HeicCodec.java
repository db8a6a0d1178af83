package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;

/** High Efficiency Image File Format, as phones save it, through libheif's programs. */
@Format(
        names = {"HEIC", "HEIF", "HIF"},
        mime = "image/heic",
        magic = "????ftyp",
        traits = {Trait.DELEGATED, Trait.LOSSY, Trait.SNIFFED, Trait.ALPHA, Trait.ICC})
public final class HeicCodec extends DelegatedCodec implements Sniffer {
    private static final String PACKAGE = "libheif-examples";
    private static final int DEFAULT_QUALITY = 50;
    private static final Set<String> BRANDS = Set.of("heic", "heix", "heim", "heis", "hevc", "hevx", "mif1", "msf1");

    public HeicCodec() {
        super("HEIC");
    }

    @Override
    public boolean recognises(ByteBuffer data) {
        return Box.brands(data).stream().anyMatch(BRANDS::contains) && !new AvifCodec().recognises(data);
    }

    @Override
    List<Image> read(Workspace workspace, ByteBuffer data, Attributes settings) throws IOException {
        List<Image> images = Exchange.read(workspace, Command.of(PACKAGE, "heif-convert in.heic out.png"));
        return images.size() == 1 ? List.of(HeifItems.attach(images.get(0), data)) : images;
    }

    @Override
    void write(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        int quality = Objects.requireNonNullElse(image.find(Keys.QUALITY), DEFAULT_QUALITY);
        make(out, workspace -> {
            Exchange.put(image, workspace.file("in.png"));
            return Command.of(PACKAGE, "heif-enc --bit-depth " + (image.get(Keys.DEPTH) == 12 ? 12 : 10))
                    .and(quality == 100 ? "--lossless -p chroma=444 --matrix_coefficients=0" : "--quality " + quality)
                    .and("--output out.heic in.png");
        });
    }
}
