package org.polymagick.value;

import java.util.List;

/** What an image's colour channels mean. */
public enum Colorspace implements Keyword {
    SRGB("sRGB"),
    GRAY("Gray"),
    CMYK("CMYK");

    private final String keyword;

    Colorspace(String keyword) {
        this.keyword = keyword;
    }

    @Override
    public String keyword() {
        return keyword;
    }

    @Override
    public List<String> aliases() {
        return this == GRAY ? List.of("Grey") : List.of();
    }

    /** The number of colour channels, without alpha. */
    public int channels() {
        return switch (this) {
            case GRAY -> 1;
            case CMYK -> 4;
            default -> 3;
        };
    }
}
