package org.polymagick.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes a TrueType font of 1000 units to the em, 800 up and 200 down. Every letter is a box from x = 100 to 500 and 700
 * high, with an advance of 600; its glyph's number is its place in {@code letters}, from 1.
 */
public record BoxFont(String family, String variant, int weight, String letters, byte[] gpos) {
    public BoxFont(String family, String variant, int weight, String letters) {
        this(family, variant, weight, letters, new byte[0]);
    }

    /** Big-endian 16-bit numbers. */
    public static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    public static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** Writes it, and gives the file's name. */
    public String save(Path file) throws IOException {
        return Files.write(file, bytes(0)).toString();
    }

    public static byte[] collection(BoxFont first, BoxFont second) {
        byte[] one = first.bytes(20);
        return joined(words(0x7474, 0x6366, 1, 0, 0, 2, 0, 20, 0, 20 + one.length), one, second.bytes(20 + one.length));
    }

    /** The font, for a place that far into a file. */
    public byte[] bytes(int start) {
        Map<String, byte[]> tables = tables();
        ByteArrayOutputStream directory = new ByteArrayOutputStream();
        ByteArrayOutputStream contents = new ByteArrayOutputStream();
        directory.writeBytes(words(1, 0, tables.size(), 0, 0, 0));
        tables.forEach((tag, table) -> {
            directory.writeBytes(tag.getBytes(StandardCharsets.US_ASCII));
            directory.writeBytes(words(0, 0, 0, start + 12 + 16 * tables.size() + contents.size(), 0, table.length));
            contents.writeBytes(Arrays.copyOf(table, (table.length + 3) / 4 * 4));
        });
        return joined(directory.toByteArray(), contents.toByteArray());
    }

    private Map<String, byte[]> tables() {
        int count = letters.length() + 1;
        byte[] box = words(1, 100, 0, 500, 700, 3, 0, 0x0101, 0x0101, 100, 0, 400, 0, 0, 700, 0, -700);
        int style = variant.contains("Italic") ? 2 : 0;
        Map<String, byte[]> tables = new TreeMap<>();
        tables.put(
                "head",
                words(
                        1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 100, 0, 500, 700, style, 8,
                        2, 0, 0));
        tables.put("hhea", words(1, 0, 800, -200, 100, 600, 100, 100, 500, 1, 0, 0, 0, 0, 0, 0, 0, count));
        tables.put("maxp", Arrays.copyOf(words(1, 0, count), 32));
        tables.put("OS/2", Arrays.copyOf(words(0, 600, weight, 5), 78));
        tables.put("post", Arrays.copyOf(words(3, 0, 0, 0, -100, 50), 32));
        tables.put("hmtx", joined(Collections.nCopies(count, words(600, 100)).toArray(byte[][]::new)));
        tables.put("glyf", joined(Collections.nCopies(count, box).toArray(byte[][]::new)));
        tables.put(
                "loca",
                words(IntStream.rangeClosed(0, count)
                        .map(i -> i * box.length / 2)
                        .toArray()));
        tables.put("cmap", characterMap());
        tables.put("name", names());
        if (gpos.length > 0) {
            tables.put("GPOS", gpos);
        }
        return tables;
    }

    private byte[] characterMap() {
        ByteArrayOutputStream map = new ByteArrayOutputStream();
        map.writeBytes(words(0, 1, 3, 10, 0, 12, 12, 0, 0, 16 + 12 * letters.length(), 0, 0, 0, letters.length()));
        letters.chars().sorted().forEach(c -> map.writeBytes(words(0, c, 0, c, 0, letters.indexOf(c) + 1)));
        return map.toByteArray();
    }

    private byte[] names() {
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        ByteArrayOutputStream texts = new ByteArrayOutputStream();
        new TreeMap<>(Map.of(1, family, 2, variant, 6, (family + "-" + variant).replace(" ", "")))
                .forEach((id, text) -> {
                    records.writeBytes(words(3, 1, 0x409, id, 2 * text.length(), texts.size()));
                    texts.writeBytes(text.getBytes(StandardCharsets.UTF_16BE));
                });
        return joined(words(0, 3, 42), records.toByteArray(), texts.toByteArray());
    }
}
