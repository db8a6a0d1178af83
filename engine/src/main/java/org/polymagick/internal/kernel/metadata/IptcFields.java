package org.polymagick.internal.kernel.metadata;

import com.drew.lang.SequentialByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.Tag;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.iptc.IptcReader;
import java.util.SortedMap;
import java.util.TreeMap;
import org.polymagick.internal.job.Fault;

/** The IPTC records of an image, read with metadata-extractor, which works out their character set. */
final class IptcFields {
    private IptcFields() {}

    /** By record and number, such as {@code 2:25}. Repeated ones are joined by semicolons. */
    static SortedMap<String, String> of(byte[] records) {
        SortedMap<String, String> fields = new TreeMap<>();
        Metadata metadata = new Metadata();
        try {
            new IptcReader().extract(new SequentialByteArrayReader(records), metadata, records.length);
        } catch (RuntimeException e) {
            Fault.CORRUPT.warn("the IPTC records are damaged");
        }
        for (IptcDirectory directory : metadata.getDirectoriesOfType(IptcDirectory.class)) {
            for (Tag tag : directory.getTags()) {
                int type = tag.getTagType();
                String[] values = directory.getStringArray(type);
                fields.put(
                        (type >> 8) + ":" + (type & 0xFF),
                        values != null ? String.join(";", values) : directory.getString(type));
            }
        }
        return fields;
    }
}
