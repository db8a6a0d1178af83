package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;

/** JPEG Network Graphics: a JPEG with an alpha channel. */
@Format(names = "JNG", mime = "image/x-jng", magic = "\u008BJNG\r\n\u001a\n")
public final class JngDecoder implements Decoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        Chunk header = Chunk.at(data, Chunk.SIGNATURE.length());
        if (header == null || !header.name().equals("JHDR")) {
            throw Fault.CORRUPT.error("the JNG file does not start with a header chunk");
        }
        return List.of(JngPicture.from(header).image());
    }
}
