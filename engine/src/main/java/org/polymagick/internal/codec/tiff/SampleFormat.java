package org.polymagick.internal.codec.tiff;

import org.polymagick.value.Keyword;

/** What kind of number a sample is. The ordinal is one less than the value in a file. */
public enum SampleFormat implements Keyword {
    UNSIGNED("unsigned"),
    SIGNED("signed"),
    FLOATING_POINT("floating-point");

    private final String keyword;

    SampleFormat(String keyword) {
        this.keyword = keyword;
    }

    @Override
    public String keyword() {
        return keyword;
    }
}
