package org.polymagick.value;

/** The byte order of samples wider than a byte in a raw file. */
public enum Endian implements Keyword {
    LSB,
    MSB;

    @Override
    public String keyword() {
        return name();
    }
}
