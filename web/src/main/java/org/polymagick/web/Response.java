package org.polymagick.web;

import org.jspecify.annotations.Nullable;

/**
 * The answer to a request. It leaves when the script has ended, so status and headers may be set at any time, and a script
 * that fails sends nothing of it. It has one body: that of {@code send}, {@code text}, {@code html} or {@code bytes}.
 */
public interface Response {
    /** Sets the status, from 200 to 599. */
    Response status(int code);

    /** Sets a header. Line breaks and whatever else is not printable ASCII go as percent escapes. */
    Response header(String name, Object value);

    /** Sets a cookie for the whole site until the browser closes. It is {@code HttpOnly} and {@code SameSite=Lax}. */
    Response cookie(String name, Object value);

    /** The same for that many seconds; 0 removes the cookie. */
    Response cookie(String name, Object value, int seconds);

    /** Makes a browser save the body under that name. */
    Response attachment(String fileName);

    /**
     * Sends a {@code Magick} object, with its content type and an ETag. A format may follow it; with none, the request's
     * {@code Accept} picks one. A {@code Map} among the arguments gives attributes for this call, such as {@code quality}.
     */
    Response send(Object... imageFormatAndAttributes);

    /** Sends plain text, or text of the {@code Content-Type} that is set. */
    Response text(Object text);

    /** Sends a page. Whatever in it came from the request must have passed through {@link #escape}. */
    Response html(Object page);

    /** Sends bytes of that media type. */
    Response bytes(byte[] content, String type);

    /** Sends the client to that address, with 303 unless a status is set. */
    Response redirect(Object location);

    /** The text as HTML, fit for an element's content or a quoted attribute. Null gives the empty text. */
    String escape(@Nullable Object text);
}
