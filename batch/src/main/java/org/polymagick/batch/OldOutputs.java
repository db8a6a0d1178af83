package org.polymagick.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.polymagick.batch.storage.LocalFile;
import org.polymagick.batch.storage.Storage;

/**
 * Deletes what a journal says was written, if it lies in the output folder, is still as it was written, and is no input.
 *
 * @param inputs the identities of the inputs in that folder
 */
record OldOutputs(Path folder, Journal journal, Set<String> inputs) {
    void delete(List<Item> items) throws Refusal {
        deleteWhere(isOneOf(items));
    }

    void deleteAllBut(List<Item> items) throws Refusal {
        deleteWhere(isOneOf(items).negate());
    }

    private static Predicate<Entry> isOneOf(List<Item> items) {
        Set<String> outputs = items.stream().map(Item::output).collect(Collectors.toSet());
        return entry -> outputs.contains(entry.output());
    }

    private void deleteWhere(Predicate<Entry> chosen) throws Refusal {
        for (Entry entry : journal.entries().stream().filter(chosen).toList()) {
            for (Stamp written : entry.outputs()) {
                Path file = Path.of(written.address());
                boolean isInput = written.equals(entry.input()) || inputs.contains(new LocalFile(file).identity());
                if (file.startsWith(folder) && written.stillHolds(Storage.LOCAL) && !isInput) {
                    deleteWithEmptyFolders(file);
                }
            }
        }
    }

    private void deleteWithEmptyFolders(Path file) throws Refusal {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw new Refusal("cannot delete the old output '" + file + "'", e);
        }
        File above = file.toFile().getParentFile();
        while (!above.toPath().equals(folder) && !Files.isSymbolicLink(above.toPath()) && above.delete()) {
            above = above.getParentFile();
        }
    }
}
