package org.polymagick.internal.kernel.metadata;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.SerializeOptions;
import com.adobe.internal.xmp.properties.XMPPropertyInfo;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;

/**
 * A packet divided into one of limited size, which keeps the smallest properties, and an extension with the others.
 *
 * @param extension empty if leaving out the padding was enough
 * @param digest the extension's MD5, by which the packet refers to it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record XmpSplit(byte[] packet, byte[] extension, String digest) {
    private record Root(String namespace, String name) {}

    /** The division, or null if the packet is not XMP. */
    public static @Nullable XmpSplit of(byte[] whole, int mostBytes) {
        try {
            XMPMeta all = XmpFields.parse(whole);
            byte[] compact = serialized(all, true);
            if (compact.length <= mostBytes) {
                return new XmpSplit(compact, new byte[0], "");
            }
            List<Map.Entry<Root, Long>> roots = rootsBySize(all);
            for (long budget = mostBytes / 2; budget > 0; budget /= 2) {
                XmpSplit split = keeping(all, roots, budget);
                if (split.packet.length <= mostBytes) {
                    return split;
                }
            }
            return null;
        } catch (XMPException e) {
            return null;
        }
    }

    private static List<Map.Entry<Root, Long>> rootsBySize(XMPMeta all) throws XMPException {
        Map<Root, Long> sizes = new LinkedHashMap<>();
        for (XMPPropertyInfo leaf : XmpFields.leaves(all)) {
            Root root = new Root(XmpFields.namespaceOf(leaf), XmpFields.rootOf(leaf));
            sizes.merge(root, (long) leaf.getPath().length() + leaf.getValue().length(), Long::sum);
        }
        return sizes.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
    }

    private static XmpSplit keeping(XMPMeta all, List<Map.Entry<Root, Long>> roots, long budget) throws XMPException {
        XMPMeta kept = (XMPMeta) all.clone();
        XMPMeta moved = (XMPMeta) all.clone();
        long size = 0;
        for (Map.Entry<Root, Long> root : roots) {
            size += root.getValue();
            (size <= budget ? moved : kept).deleteProperty(root.getKey().namespace, root.getKey().name);
        }
        byte[] extension = serialized(moved, false);
        String digest = md5(extension);
        kept.setProperty(XMPConst.NS_XMP_NOTE, "HasExtendedXMP", digest);
        return new XmpSplit(serialized(kept, true), extension, digest);
    }

    private static byte[] serialized(XMPMeta meta, boolean wrapped) throws XMPException {
        SerializeOptions options = new SerializeOptions().setUseCompactFormat(true);
        return XMPMetaFactory.serializeToBuffer(
                meta, wrapped ? options.setReadOnlyPacket(true) : options.setOmitPacketWrapper(true));
    }

    private static String md5(byte[] bytes) {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("MD5").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw Fault.UNSUPPORTED.error("XMP of this size needs MD5, which this JVM lacks", e);
        }
    }
}
