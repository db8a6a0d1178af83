package org.polymagick.web;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One HTTP request. All that it gives is a stranger's, so pass its texts to {@code Magick} through {@code literal}. */
public interface Request {
    /** {@code GET}, {@code POST} and so on. */
    String getMethod();

    /** What follows the script's name in the address, decoded, or the empty text: CGI's {@code PATH_INFO}. */
    String getPath();

    /** What follows the {@code ?}, as it was sent, or the empty text. */
    String getQuery();

    /** The client's IP address. */
    String getAddress();

    /** The whole body, for a picture that is sent without a form. */
    Upload getBody();

    /** The first value of that name in the query or else in a posted form, or null. */
    @Nullable
    String param(String name);

    /** The same, or {@code otherwise} as a text if the value is missing or empty. */
    String param(String name, Object otherwise);

    /** Every value of that name, the query's first. */
    List<String> params(String name);

    /** A header, whatever its case, or null. Several of one name are joined by commas. */
    @Nullable
    String header(String name);

    /** A cookie's value, with its percent escapes decoded, or null. */
    @Nullable
    String cookie(String name);

    /** The first file that a form sent in that field, or null if none was chosen. */
    @Nullable
    Upload upload(String name);

    /** Every file that a form sent in that field. */
    List<Upload> uploads(String name);

    /**
     * The place of a file in the script's folder or below it, for a name that a stranger may have chosen. It need not exist.
     *
     * @throws org.polymagick.value.MagickException 435, which answers 404, if the name leads out of the folder or to a
     *     hidden file or a script
     */
    Path file(String name);
}
