package org.polymagick.internal.codec.png;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.MagickException;

/** Multiple-image Network Graphics of low complexity (MNG-LC and MNG-VLC), with PNG or JNG pictures. */
@Format(names = "MNG", mime = "video/x-mng", magic = "\u008AMNG\r\n\u001a\n")
public final class MngDecoder implements Decoder {
    /** Chunks that mean nothing to a reader that shows each picture once. */
    private static final Set<String> HARMLESS = Set.of("SAVE", "SEEK", "LOOP", "ENDL");

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        Chunk header = Chunk.at(data, Chunk.SIGNATURE.length());
        if (header == null
                || !header.name().equals("MHDR")
                || !header.isIntact()
                || header.body().limit() < 12) {
            throw Fault.CORRUPT.error("the MNG header is truncated or damaged");
        }
        MngStage stage = new MngStage(header.body());
        try {
            walk(header, stage);
        } catch (MagickException e) {
            if (!Fault.CORRUPT.is(e) || stage.isEmpty()) {
                throw e;
            }
            Fault.CORRUPT.warn(e.status().message());
        }
        if (stage.isEmpty()) {
            throw Fault.CORRUPT.error("the MNG file holds no picture");
        }
        return stage.frames();
    }

    private static void walk(Chunk header, MngStage stage) {
        byte[] palette = {};
        byte[] transparency = {};
        for (Chunk chunk = header.next();
                chunk != null && !chunk.isCut();
                chunk = chunk == null ? null : chunk.next()) {
            Job.current().checkpoint();
            if (!chunk.isIntact()) {
                throw Fault.CORRUPT.error("the MNG file is damaged: a checksum is wrong");
            }
            switch (chunk.name()) {
                case "MEND" -> {
                    return;
                }
                case "PLTE" -> palette = Bytes.of(chunk.body());
                case "tRNS" -> transparency = Bytes.of(chunk.body());
                case "IHDR" -> {
                    PngDecoder png = PngDecoder.from(chunk);
                    png.inherit(palette, transparency);
                    stage.show(png.image());
                    chunk = png.end();
                }
                case "JHDR" -> {
                    JngPicture jng = JngPicture.from(chunk);
                    stage.show(jng.image());
                    chunk = jng.end();
                }
                default -> direct(stage, chunk);
            }
        }
        throw Fault.CORRUPT.error("the MNG file is truncated");
    }

    private static void direct(MngStage stage, Chunk chunk) {
        String name = chunk.name();
        try {
            switch (name) {
                case "TERM" -> stage.terminate(chunk.body());
                case "BACK" -> stage.setBackground(chunk.body());
                case "DEFI" -> stage.place(chunk.body());
                case "FRAM" -> stage.startSubframe(chunk.body());
                default -> {
                    if (chunk.isCritical() && !HARMLESS.contains(name)) {
                        throw Fault.UNSUPPORTED.error("the MNG file uses the chunk " + name.replaceAll("\\W", "?")
                                + ", which is not supported; only whole PNG and JNG pictures at their own size are");
                    }
                }
            }
        } catch (BufferUnderflowException e) {
            throw Fault.CORRUPT.error("the MNG chunk " + name + " is too short", e);
        }
    }
}
