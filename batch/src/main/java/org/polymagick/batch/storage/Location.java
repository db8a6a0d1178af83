package org.polymagick.batch.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place for a file or a folder, which need not exist. Its {@code toString} is the name that the user knows it by. */
public interface Location {
    /** What lies at a location. The time is in milliseconds. */
    record Info(Location location, boolean isFolder, long size, long modified) {}

    /** Its name from anywhere, with {@code /} between the parts. {@link Storage#at} takes it. */
    String address();

    /** A text that is the same for all names of one file, through links too. */
    String identity();

    /** The last part of its name. */
    default String name() {
        return address().substring(address().lastIndexOf('/') + 1);
    }

    /** The location at that relative path in this folder. */
    Location resolve(String path);

    /** Null if nothing lies here. */
    @Nullable
    Info info() throws IOException;

    /** The files and folders in this folder, in any order. */
    List<Info> list() throws IOException;

    InputStream read() throws IOException;

    /** Starts a new file. What has been flushed outlasts the process, where the file system can do that. */
    OutputStream create() throws IOException;

    /** Makes this a folder, or fails if it cannot be one that this process may write in. */
    void makeFolder() throws IOException;

    /** Removes the file or the whole folder, if there is one. */
    void delete() throws IOException;

    /** Takes a lock on this file that ends with the process, or gives null if another holds it. */
    @Nullable
    Closeable tryLock() throws IOException;

    /** A new, empty folder of this machine, in which to make files for this folder's file system. */
    Path newScratch() throws IOException;

    /** A file of this machine with this one's name and bytes: itself, or a copy in that folder. */
    Path fetch(Path folder) throws IOException;

    /**
     * Moves a file of this machine here in one step, in place of any old one.
     *
     * @param transit a folder of this file system, for whatever a kill may leave unfinished
     */
    void replaceWith(Path file, Location transit) throws IOException;
}
