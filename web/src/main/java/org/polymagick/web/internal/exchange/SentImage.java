package org.polymagick.web.internal.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/**
 * What {@code response.send} makes of its arguments.
 *
 * @param negotiated whether the request's {@code Accept} chose the format
 */
record SentImage(byte[] bytes, String type, boolean negotiated) {
    private static final List<String> PHOTO_FORMATS = List.of("JPEG", "WEBP", "AVIF", "HEIC", "JXL", "JP2");

    static SentImage of(Object[] given, String accept) {
        Arguments arguments = Arguments.of(given).unnaming("magick", "format");
        List<@Nullable Object> positional = arguments.positional();
        if (positional.isEmpty() || positional.size() > 2 || !(positional.get(0) instanceof Magick image)) {
            throw notAnImage(positional);
        } else if (image.size() == 0) {
            Status last = image.status();
            throw last.isError()
                    ? new MagickException(last, null)
                    : Fault.OPTION.error("send: there is no image to send");
        }
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(arguments.named());
        Object wanted = positional.size() == 2 ? positional.get(1) : null;
        boolean negotiated = wanted == null || wanted.toString().isEmpty();
        FormatSpec format = Catalog.requireFormat(
                negotiated ? negotiate(image, new AcceptHeader(accept), attributes) : String.valueOf(wanted));
        attributes.put("magick", format.name());
        Magick sent = format.has(Trait.FRAMES) ? image : image.at(0);
        return new SentImage(sent.imageToBlob(attributes).get(0), format.mediaType(), negotiated);
    }

    /** A PascalCase method that makes an image gives its status instead when it fails. */
    private static RuntimeException notAnImage(List<@Nullable Object> positional) {
        return !positional.isEmpty() && positional.get(0) instanceof Status status && status.isError()
                ? new MagickException(status, null)
                : new IllegalArgumentException(
                        "send takes a Magick object, then a format or none, and attributes by name");
    }

    /** WebP goes only to a client that names it, and is lossless for a picture that was, unless a quality is asked for. */
    private static String negotiate(Magick image, AcceptHeader accept, Map<String, @Nullable Object> attributes) {
        boolean photo = PHOTO_FORMATS.contains(String.valueOf(image.get("magick")));
        boolean opaque = !Boolean.TRUE.equals(image.get("alpha"));
        List<String> offers = new ArrayList<>(accept.names("webp") ? List.of("webp") : List.of());
        if (image.size() > 1 && (accept.takes("gif") || !offers.isEmpty())) {
            offers.add("gif");
        } else {
            offers.addAll(photo && opaque ? List.of("jpeg", "png", "gif") : List.of("png", "jpeg", "gif"));
        }
        String chosen = accept.choose(offers);
        if (chosen.equals("webp") && !photo && attributes.isEmpty()) {
            attributes.put("webp:lossless", true);
        }
        return chosen;
    }
}
