package org.polymagick.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.storage.Location;

/**
 * What is done in an output folder. It lies in numbered parts, of which a later overrules an earlier. A part is written
 * once and from its start, which is all that an object store allows, and whatever is lost of one only causes work again.
 *
 * <p>A part is UTF-8 text in {@link JournalLine}s: the format's name and version, and then {@code done} with the fields of
 * an {@link Entry}, or {@code claim} with an output that is about to be written.
 */
final class Journal {
    private static final String FORMAT = "polymagick-journal";
    private static final String VERSION = "1";
    private static final String DONE = "done";
    private static final String CLAIM = "claim";
    private static final String PART = "journal-";

    /** An object store shows a file only once it is closed, so this bounds what a kill loses there. */
    private static final Duration PART_TIME = Duration.ofSeconds(30);

    private final Location folder;
    private final NavigableMap<Long, Location> parts = new TreeMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> claims = new HashSet<>();
    private @Nullable Writer open;
    private long openedAt;

    /** An empty journal, whose parts go in that folder. */
    Journal(Location folder) {
        this.folder = folder;
    }

    /** Takes in the parts that are there. */
    void load() throws IOException, Refusal {
        for (Location.Info file : folder.list()) {
            String name = file.location().name();
            if (name.matches(PART + "\\d{1,18}")) {
                parts.put(Long.valueOf(name.substring(PART.length())), file.location());
            }
        }
        for (Location part : parts.values()) {
            try (Reader in = new BufferedReader(new InputStreamReader(part.read(), UTF_8))) {
                load(in, part);
            }
        }
    }

    private void load(Reader in, Location part) throws IOException, Refusal {
        List<String> head = JournalLine.read(in);
        if (head == null || head.size() < 2 || !head.get(0).equals(FORMAT)) {
            return;
        } else if (!head.get(1).equals(VERSION)) {
            throw new Refusal("the journal '" + part + "' has format " + head.get(1) + ", and this release knows only "
                    + VERSION + "; delete '" + folder + "' to do every file again");
        }
        for (List<String> line = JournalLine.read(in); line != null; line = JournalLine.read(in)) {
            Entry entry = line.get(0).equals(DONE) ? Entry.of(line.subList(1, line.size())) : null;
            if (entry != null) {
                entries.put(entry.output(), entry);
            } else if (line.get(0).equals(CLAIM) && line.size() == 2) {
                claims.add(line.get(1));
            }
        }
    }

    @Nullable
    Entry entryFor(String output) {
        return entries.get(output);
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** Whether a run that did not end may have written that output without an entry. */
    boolean isClaimed(String output) {
        return claims.contains(output);
    }

    void claim(List<Item> items) throws IOException {
        for (Item item : items) {
            claims.add(item.output());
            write(CLAIM, List.of(item.output()));
        }
        closePart();
    }

    void add(Entry entry) throws IOException {
        entries.put(entry.output(), entry);
        write(DONE, entry.fields()).flush();
        if (System.nanoTime() - openedAt > PART_TIME.toNanos()) {
            closePart();
        }
    }

    /** Leaves one part that holds every entry and no claim. The old parts go only once that one is whole. */
    void compact() throws IOException {
        closePart();
        if (parts.size() > 1 || !claims.isEmpty()) {
            List<Location> old = List.copyOf(parts.values());
            for (Entry entry : entries.values()) {
                write(DONE, entry.fields());
            }
            closePart();
            for (Location part : old) {
                part.delete();
            }
        }
    }

    private Writer write(String kind, List<String> fields) throws IOException {
        Writer out = open;
        if (out == null) {
            long number = parts.isEmpty() ? 1 : parts.lastKey() + 1;
            Location part = folder.resolve(PART + number);
            parts.put(number, part);
            out = new BufferedWriter(new OutputStreamWriter(part.create(), UTF_8));
            open = out;
            openedAt = System.nanoTime();
            out.write(JournalLine.of(List.of(FORMAT, VERSION)));
        }
        List<String> line = new ArrayList<>(List.of(kind));
        line.addAll(fields);
        out.write(JournalLine.of(line));
        return out;
    }

    void closePart() throws IOException {
        Writer out = open;
        open = null;
        if (out != null) {
            out.close();
        }
    }
}
