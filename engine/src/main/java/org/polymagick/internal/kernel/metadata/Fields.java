package org.polymagick.internal.kernel.metadata;

import java.util.SortedMap;
import java.util.TreeMap;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Xmp;
import org.polymagick.internal.job.OptionalLibrary;

/** The kinds of metadata that it takes a library to parse. An image that has none of a kind needs no library. */
public enum Fields {
    /** See {@link IptcFields#of}. */
    IPTC(OptionalLibrary.METADATA_EXTRACTOR),
    /** See {@link XmpFields#of}. */
    XMP(OptionalLibrary.XMPCORE);

    private final OptionalLibrary parser;

    Fields(OptionalLibrary parser) {
        this.parser = parser;
    }

    /** The image's fields of this kind, by name. */
    public SortedMap<String, String> of(Image image) {
        return of(image, true);
    }

    /** The same for a report of everything, where a missing library gives a warning and no fields. */
    public SortedMap<String, String> readableOf(Image image) {
        return of(image, false);
    }

    private SortedMap<String, String> of(Image image, boolean required) {
        byte[] block = this == IPTC ? ImageResources.iptc(image) : Xmp.packetFor(image);
        String purpose = "reading " + this + " fields";
        if (block != null && required) {
            parser.require(purpose);
        } else if (block == null || !parser.isPresentElseWarn(purpose)) {
            return new TreeMap<>();
        }
        return this == IPTC ? IptcFields.of(block) : XmpFields.of(block);
    }
}
