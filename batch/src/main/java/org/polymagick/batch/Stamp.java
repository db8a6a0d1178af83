package org.polymagick.batch;

import java.io.IOException;
import java.io.Serializable;
import org.polymagick.batch.storage.Location;
import org.polymagick.batch.storage.Storage;

/** A file as it was at one time. It counts as unchanged while its size and its time of change are. */
public record Stamp(String address, long size, long modified) implements Serializable {
    static Stamp of(Location.Info file) {
        return new Stamp(file.location().address(), file.size(), file.modified());
    }

    boolean stillHolds(Storage storage) {
        try {
            Location.Info now = storage.at(address).info();
            return now != null && now.size() == size && now.modified() == modified;
        } catch (IOException e) {
            return false;
        }
    }
}
