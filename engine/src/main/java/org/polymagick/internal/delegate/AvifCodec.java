package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/** AV1 Image File Format, through libavif's programs. */
@Format(
        names = "AVIF",
        mime = "image/avif",
        magic = "????ftyp",
        traits = {Trait.DELEGATED, Trait.LOSSY, Trait.SNIFFED, Trait.ALPHA, Trait.ICC})
public final class AvifCodec extends DelegatedCodec implements Sniffer {
    private static final String PACKAGE = "libavif-bin";
    private static final int DEFAULT_QUALITY = 60;
    private static final int COARSEST_QUANTIZER = 63;

    public AvifCodec() {
        super("AVIF");
    }

    @Override
    public boolean recognises(ByteBuffer data) {
        List<String> brands = Box.brands(data);
        return brands.contains("avif") || brands.contains("avis");
    }

    @Override
    List<Image> read(Workspace workspace, ByteBuffer data, Attributes settings) throws IOException {
        HeifTransforms transforms = new HeifTransforms(data);
        workspace.putInput(transforms.unturned());
        Command avifdec = Command.of(
                PACKAGE,
                "avifdec --no-strict --png-compress 1 --jobs " + Job.current().threads());
        Image decoded = Exchange.read(workspace, avifdec.and("in.avif out.png")).get(0);
        if (Box.brands(data).contains("avis")) {
            Fault.UNSUPPORTED.warn("only the first frame of an animated AVIF is read");
        }
        return List.of(transforms.apply(HeifItems.attach(decoded, data)));
    }

    @Override
    void write(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        int quality = Objects.requireNonNullElse(image.find(Keys.QUALITY), DEFAULT_QUALITY);
        int quantizer = ((100 - quality) * COARSEST_QUANTIZER + 50) / 100;
        int depth = image.get(Keys.DEPTH);
        make(out, workspace -> {
            Exchange.put(image, workspace.file("in.png"));
            // The bytes depend on the number of threads, so that is fixed.
            return Command.of(PACKAGE, "avifenc --jobs 4 --depth " + (depth <= 8 ? 8 : depth <= 10 ? 10 : 12))
                    .and(quality == 100 ? "--lossless" : "--min " + quantizer + " --max " + quantizer)
                    .and("--minalpha 0 --maxalpha 0 in.png out.avif");
        });
    }
}
