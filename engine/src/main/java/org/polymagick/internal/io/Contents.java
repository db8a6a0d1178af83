package org.polymagick.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.polymagick.internal.job.HeapShare;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Overflow;
import org.polymagick.value.ByteSource;

/** Takes hold of encoded bytes: in the heap or, past the memory limit, in a temporary file. */
public final class Contents {
    /** Copying a smaller file is quicker than mapping it. */
    private static final int LEAST_MAPPED = 1 << 18;

    private Contents() {}

    /** A copy of the file, which later changes to it do not reach. */
    public static ByteBuffer of(Path name) throws IOException {
        Job job = Job.current();
        Path file = job.policy().forReading(name);
        if (Files.isRegularFile(file)) {
            job.limits().check(Limit.DATA, (double) Files.size(file), "the file");
            // One that takes a good part of the memory limit would leave no room for its pixels.
            if (Files.size(file) <= job.limits().of(Limit.MEMORY) / 4) {
                byte[] all = Files.readAllBytes(file);
                return HeapShare.claim(all, all.length) ? ByteBuffer.wrap(all) : of(new ByteArrayInputStream(all));
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(in);
        }
    }

    /** A view of the file, of which only the parts that are looked at are ever read. It must not be kept. */
    static ByteBuffer glance(Path name) throws IOException {
        Job job = Job.current();
        Path file = job.policy().forReading(name);
        if (!Files.isRegularFile(file) || Files.size(file) < LEAST_MAPPED) {
            return of(name);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            job.limits().check(Limit.DATA, (double) channel.size(), "the file");
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    static ByteBuffer of(ByteSource source) throws IOException {
        try (InputStream in = source.open()) {
            return of(in);
        }
    }

    /** The rest of the stream. */
    public static ByteBuffer of(InputStream in) throws IOException {
        Job job = Job.current();
        Overflow all = new Overflow();
        byte[] block = new byte[1 << 16];
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
            job.checkpoint();
            job.limits().check(Limit.DATA, (double) all.size() + count, "the data");
            all.write(block, 0, count);
        }
        return all.finish();
    }
}
