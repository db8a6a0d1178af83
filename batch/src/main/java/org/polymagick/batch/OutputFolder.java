package org.polymagick.batch;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.storage.Location;

/** An output folder's hidden part, which holds the journal, the lock and, while a batch runs, all unfinished files. */
final class OutputFolder implements Closeable {
    static final String OWN = ".polymagick";

    private final Location folder;
    private final Journal journal;
    private @Nullable Closeable lock;

    OutputFolder(Location folder) {
        this.folder = folder;
        this.journal = new Journal(folder.resolve(OWN));
    }

    static Location transitOf(Location folder) {
        return folder.resolve(OWN).resolve("unfinished");
    }

    /** Empty until the folder is taken. */
    Journal journal() {
        return journal;
    }

    /** Takes the folder if an earlier batch used it. A new one is left unmade until the plan is known to be sound. */
    void resume() throws IOException, Refusal {
        if (folder.resolve(OWN).info() != null) {
            take();
        }
    }

    /** Makes and locks the folder, reads its journal, and clears away what a killed batch left. */
    void take() throws IOException, Refusal {
        if (lock != null) {
            return;
        }
        folder.makeFolder();
        folder.resolve(OWN).makeFolder();
        lock = folder.resolve(OWN).resolve("lock").tryLock();
        if (lock == null) {
            throw new Refusal("another batch is writing to '" + folder + "'");
        }
        journal.load();
        sweep();
        transitOf(folder).makeFolder();
    }

    private void sweep() throws IOException {
        Location transit = transitOf(folder);
        if (transit.info() != null) {
            for (Location.Info scratch : transit.list()) {
                if (scratch.isFolder()) {
                    Attempt.deleteStrays(scratch.location());
                }
            }
            transit.delete();
        }
    }

    @Override
    public void close() throws IOException {
        try (Closeable held = lock) {
            if (held != null) {
                journal.closePart();
                sweep();
            }
        }
    }
}
