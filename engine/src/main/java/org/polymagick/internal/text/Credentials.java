package org.polymagick.internal.text;

import java.util.regex.Pattern;

/** Keeps the user and the password of a URL out of what people and logs see. */
public final class Credentials {
    private Credentials() {}

    /** A class apart, so that the pattern is compiled only once a URL comes. */
    private static final class InUrl {
        /** The first branch is for a password with a bare slash in it, which shows as a port that is no number. */
        static final Pattern PATTERN = Pattern.compile(
                "(?i)((?:https?|ftp)://)(?:[^/:@\\[\\s]*:(?!\\d*(?:[/?#'\\s]|$))[^/?#@]*[/?#]\\S*@|[^/?#]*@)");
    }

    /** The text with {@code user:password@} taken out of each URL in it. */
    public static String hide(String text) {
        return text.contains("://") ? InUrl.PATTERN.matcher(text).replaceAll("$1") : text;
    }
}
