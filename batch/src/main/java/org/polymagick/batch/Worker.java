package org.polymagick.batch;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.polymagick.batch.storage.LocalFile;
import org.polymagick.batch.storage.Location;
import org.polymagick.batch.storage.Storage;
import org.polymagick.internal.file.Causes;

/**
 * Does items, on any machine. The outputs of one are made aside and moved into place only after its action has succeeded,
 * so an item may be tried again, or twice at once.
 *
 * @param folder the address of the output folder
 * @param folderName the same as the user gave it
 * @param home the address of the folder in whose hidden part files are made
 * @param exposed the identities of the inputs in it, which no output may replace
 */
public record Worker(String folder, String folderName, String home, Set<String> exposed) implements Serializable {
    /** Never throws for what is wrong with the one file. */
    public Result work(Item item, Storage storage, Action action) {
        try {
            Location output = storage.at(folder);
            Path scratch = newScratch(storage);
            try {
                return attempt(item, storage, new Attempt(action, scratch), output);
            } finally {
                new LocalFile(scratch).delete();
            }
        } catch (IOException e) {
            return new Result(item, Causes.of(e), List.of(), List.of(), new byte[0], new byte[0]);
        }
    }

    /** It fails on a machine that does not share the folder. */
    private Path newScratch(Storage storage) throws IOException {
        try {
            return OutputFolder.transitOf(storage.at(home)).newScratch();
        } catch (IOException e) {
            throw new IOException("cannot work in '" + home + "': " + Causes.of(e), e);
        }
    }

    private Result attempt(Item item, Storage storage, Attempt attempt, Location output) throws IOException {
        attempt.run(item, storage.at(item.input().address()), folderName);
        if (attempt.hasFailed()) {
            return attempt.result(item, List.of());
        }
        List<Stamp> written = new ArrayList<>();
        try {
            publish(attempt, output, OutputFolder.transitOf(storage.at(home)), written);
        } catch (IOException e) {
            return attempt.result(item, written).failing(String.valueOf(e.getMessage()));
        }
        for (Path elsewhere : attempt.writtenElsewhere()) {
            stamp(new LocalFile(elsewhere), written);
        }
        return attempt.result(item, written);
    }

    private void publish(Attempt attempt, Location output, Location transit, List<Stamp> written) throws IOException {
        Map<Path, Location> moves = new LinkedHashMap<>();
        for (Path file : attempt.madeFiles()) {
            Location target = output.resolve(file.toString().replace(File.separatorChar, '/'));
            if (!exposed.isEmpty() && exposed.contains(target.identity())) {
                throw new IOException("it would overwrite the input '" + target + "'");
            }
            moves.put(attempt.stage().resolve(file), target);
        }
        for (Map.Entry<Path, Location> move : moves.entrySet()) {
            try {
                move.getValue().replaceWith(move.getKey(), transit);
            } catch (IOException e) {
                throw new IOException("cannot write '" + move.getValue() + "': " + Causes.of(e), e);
            }
            stamp(move.getValue(), written);
        }
    }

    private static void stamp(Location file, List<Stamp> written) throws IOException {
        Location.Info info = file.info();
        if (info != null) {
            written.add(Stamp.of(info));
        }
    }
}
