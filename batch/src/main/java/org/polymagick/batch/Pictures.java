package org.polymagick.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.storage.Location;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;

/** Tells the pictures in a folder from the notes, sidecars and videos that lie among them. */
final class Pictures {
    private static final int SNIFFED_BYTES = 4096;

    private Pictures() {}

    /** Whether the extension says so, or else the first bytes. A file that cannot be read counts, and so is reported. */
    static boolean include(Location.Info file) {
        String extension = Naming.extensionOf(file.location().name());
        if (isPicture(Catalog.format(extension.replaceFirst("\\..*", "")))) {
            return true;
        } else if (file.size() == 0) {
            return false;
        }
        try (InputStream in = file.location().read()) {
            return isPicture(Catalog.detect(ByteBuffer.wrap(in.readNBytes(SNIFFED_BYTES))));
        } catch (IOException e) {
            return true;
        }
    }

    private static boolean isPicture(@Nullable FormatSpec format) {
        return format != null
                && format.isEncoding()
                && format.isReadable()
                && !format.mediaType().matches("(text|video)/(?!x-mng).*");
    }
}
