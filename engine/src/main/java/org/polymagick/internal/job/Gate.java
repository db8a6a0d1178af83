package org.polymagick.internal.job;

import org.polymagick.value.Keyword;

/** A kind of name that reaches beyond plain files, and is refused until it is allowed. */
public enum Gate implements Keyword {
    /** {@code |command}. */
    PIPE,
    /** {@code http:}, {@code https:} and {@code ftp:} names. */
    URL,
    /** {@code @file}, for a text or a list of names. */
    INDIRECT
}
