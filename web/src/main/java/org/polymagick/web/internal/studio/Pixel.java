package org.polymagick.web.internal.studio;

import java.util.List;
import java.util.Map;
import org.polymagick.Magick;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Colorspace;

/**
 * One pixel, for the page to show.
 *
 * @param samples in the image's own channels: up to 255 or 65535 as its depth has it, or for floats up to 1
 * @param hex how it looks, in sRGB
 */
record Pixel(List<String> samples, String hex) {
    /** The first pixel of a frame, which may be changed. */
    static Pixel of(Magick frame) {
        int depth = Integer.parseInt(String.valueOf(frame.get("%[depth]")));
        int top = depth <= Byte.SIZE ? 0xFF : 0xFFFF;
        List<?> shares = (List<?>) frame.invoke("getPixels", Map.of("geometry", "1x1+0+0", "normalize", true));
        List<String> samples = shares.stream()
                .map(share -> ((Number) share).doubleValue())
                .map(share -> depth > Short.SIZE ? Decimals.brief(share) : String.valueOf(Math.round(share * top)))
                .toList();
        frame.strip().colorspace(Colorspace.SRGB).set("depth", Byte.SIZE);
        return new Pixel(samples, "#" + frame.get("%[hex:p{0,0}]"));
    }
}
