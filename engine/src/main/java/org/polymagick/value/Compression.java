package org.polymagick.value;

import java.util.List;

/** How a file packs its samples. */
public enum Compression implements Keyword {
    NONE("None"),
    RLE("RLE"),
    ZIP("Zip"),
    BZIP("BZip"),
    LZW("LZW"),
    JPEG("JPEG"),
    FAX("Fax"),
    GROUP4("Group4"),
    LOSSLESS("Lossless"),
    WEBP("WebP");

    private final String keyword;

    Compression(String keyword) {
        this.keyword = keyword;
    }

    @Override
    public String keyword() {
        return keyword;
    }

    @Override
    public List<String> aliases() {
        return switch (this) {
            case NONE -> List.of("No");
            case RLE -> List.of("Runlength", "RunlengthEncoded");
            case ZIP -> List.of("Deflate");
            case FAX -> List.of("Group3");
            default -> List.of();
        };
    }
}
