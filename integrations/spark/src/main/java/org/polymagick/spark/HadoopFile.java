package org.polymagick.spark;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.storage.Location;
import org.polymagick.batch.storage.Storage;

/**
 * A location in one of Hadoop's file systems. Files of the machine itself do without Hadoop, which would put checksum
 * files beside the outputs and start a {@code chmod} for each.
 */
record HadoopFile(FileSystem system, Path path) implements Location {
    static Storage storage(Configuration configuration) {
        return new Storage(url -> {
            try {
                Path path = new Path(url);
                FileSystem system = path.getFileSystem(configuration);
                return new HadoopFile(system, system.makeQualified(path));
            } catch (RuntimeException e) {
                // This is how Hadoop reports an unknown host or a connector that is not installed.
                throw new IOException(e.getMessage(), e);
            }
        });
    }

    @Override
    public String address() {
        return path.toString();
    }

    @Override
    public String identity() {
        return address();
    }

    /** Hadoop's own joining would take a colon in a name for the end of a scheme. */
    @Override
    public HadoopFile resolve(String relative) {
        return new HadoopFile(system, new Path(address() + (path.isRoot() ? "" : "/") + relative));
    }

    @Override
    public @Nullable Info info() throws IOException {
        try {
            return described(system.getFileStatus(path));
        } catch (FileNotFoundException e) {
            return null;
        }
    }

    private Info described(FileStatus status) {
        return new Info(this, status.isDirectory(), status.getLen(), status.getModificationTime());
    }

    @Override
    public List<Info> list() throws IOException {
        return Arrays.stream(system.listStatus(path))
                .map(status -> resolve(status.getPath().getName()).described(status))
                .toList();
    }

    @Override
    public InputStream read() throws IOException {
        return system.open(path);
    }

    @Override
    public OutputStream create() throws IOException {
        FSDataOutputStream file = system.create(path);
        return new FilterOutputStream(file) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                file.write(bytes, offset, length);
            }

            @Override
            public void flush() throws IOException {
                file.hflush();
            }
        };
    }

    @Override
    public void makeFolder() throws IOException {
        if (!system.mkdirs(path)) {
            throw new IOException("the folder '" + path + "' cannot be made");
        }
    }

    @Override
    public void delete() throws IOException {
        system.delete(path, true);
    }

    /** These file systems have no lock that ends with its process, so none is taken. */
    @Override
    public Closeable tryLock() {
        return () -> {};
    }

    @Override
    public java.nio.file.Path newScratch() throws IOException {
        return Share.newFolder();
    }

    @Override
    public java.nio.file.Path fetch(java.nio.file.Path folder) throws IOException {
        java.nio.file.Path copy = Files.createDirectories(folder).resolve(name());
        try (InputStream in = read()) {
            Files.copy(in, copy);
        }
        return copy;
    }

    @Override
    public void replaceWith(java.nio.file.Path file, Location transit) throws IOException {
        Path whole = new Path(transit.resolve(UUID.randomUUID().toString()).address());
        try (OutputStream out = system.create(whole)) {
            Files.copy(file, out);
        }
        Info old = info();
        if (old != null && old.isFolder()) {
            throw new IOException("it is a folder");
        } else if (old == null) {
            new HadoopFile(system, path.getParent()).makeFolder();
        }
        // One step on HDFS. Elsewhere an old file is deleted first, so for a moment there is none, but never a part.
        FileUtil.rename(system, whole, path, Options.Rename.OVERWRITE);
    }

    @Override
    public String toString() {
        return address();
    }
}
