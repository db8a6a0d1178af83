package org.polymagick.internal.delegate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user's table says of one format. The magic has a character for each byte, as in {@link Format#magic}. */
public final class Delegate {
    final List<String> magic = new ArrayList<>();
    final Map<String, List<String>> commands = new HashMap<>();
    String supplier = "";

    private final String name;

    Delegate(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public List<String> magic() {
        return List.copyOf(magic);
    }

    /** The command to {@code read} or to {@code write}. */
    @Nullable
    Command command(String purpose) {
        List<String> words = commands.get(purpose);
        return words == null ? null : new Command(supplier, words);
    }
}
