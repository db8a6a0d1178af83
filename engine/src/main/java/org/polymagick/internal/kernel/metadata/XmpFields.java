package org.polymagick.internal.kernel.metadata;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPIterator;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.ParseOptions;
import com.adobe.internal.xmp.properties.XMPPropertyInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.polymagick.internal.job.Fault;

/** The properties of an XMP packet, read with Adobe's XMPCore. */
final class XmpFields {
    private XmpFields() {}

    /**
     * By prefixed name, such as {@code dc:subject}, or by path for the field of a structure. The items of a list are
     * joined by semicolons, and of alternatives the default is given. A damaged packet has none, and gives a warning.
     */
    static SortedMap<String, String> of(byte[] packet) {
        Map<String, StringJoiner> values = new HashMap<>();
        try {
            for (XMPPropertyInfo leaf : leaves(parse(packet))) {
                String name = leaf.getPath().replaceAll("\\[\\d+]", "");
                boolean translation = leaf.getOptions().getHasLanguage() && values.containsKey(name);
                if (!name.contains("/?") && !translation) {
                    values.computeIfAbsent(name, unused -> new StringJoiner(";"))
                            .add(leaf.getValue());
                }
            }
        } catch (XMPException e) {
            Fault.CORRUPT.warn("the XMP packet cannot be read: " + e.getMessage());
        }
        SortedMap<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.forEach((name, items) -> fields.put(name, items.toString()));
        return fields;
    }

    /** A document type is refused, so no entity can reach a file or grow without end. */
    static XMPMeta parse(byte[] packet) throws XMPException {
        int end = packet.length;
        while (end > 0 && packet[end - 1] == 0) {
            end--;
        }
        try {
            return XMPMetaFactory.parseFromBuffer(
                    Arrays.copyOf(packet, end), new ParseOptions().setDisallowDoctype(true));
        } catch (RuntimeException | StackOverflowError e) {
            throw new XMPException("it is malformed or nested too deeply", 0, e);
        }
    }

    /** The nodes that hold a value. */
    static List<XMPPropertyInfo> leaves(XMPMeta meta) throws XMPException {
        List<XMPPropertyInfo> leaves = new ArrayList<>();
        for (XMPIterator nodes = meta.iterator(); nodes.hasNext(); ) {
            if (nodes.next() instanceof XMPPropertyInfo node
                    && node.getPath() != null
                    && node.getValue() != null
                    && !node.getOptions().isCompositeProperty()) {
                leaves.add(node);
            }
        }
        return leaves;
    }

    /** The name of the top-level property that a node belongs to. */
    static String rootOf(XMPPropertyInfo node) {
        return node.getPath().split("[/\\[]", 2)[0];
    }

    /** The namespace of that property. */
    static String namespaceOf(XMPPropertyInfo node) {
        return XMPMetaFactory.getSchemaRegistry().getNamespaceURI(node.getPath().split(":", 2)[0]);
    }
}
