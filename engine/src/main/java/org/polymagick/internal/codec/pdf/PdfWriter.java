package org.polymagick.internal.codec.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.document.PackedSamples;
import org.polymagick.internal.codec.document.Sheet;
import org.polymagick.internal.codec.pdf.PdfFile.Reference;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.value.Compression;

/** Writes a page for each image. */
final class PdfWriter {
    /** Where an ICC profile's header names its colour space. */
    private static final int SPACE_FIELD = 16;

    private final PdfFile file;
    private final Map<ByteBuffer, Reference> profiles = new HashMap<>();

    PdfWriter(OutputStream out) throws IOException {
        file = new PdfFile(out);
    }

    void write(List<Image> frames) throws IOException {
        Reference catalog = file.reserve();
        Reference tree = file.reserve();
        Reference information = file.reserve();
        List<Reference> pages =
                Stream.generate(file::reserve).limit(frames.size()).toList();
        String kids = pages.stream().map(Reference::toString).collect(Collectors.joining("\n"));
        file.object(catalog, "<< /Type /Catalog /Pages " + tree + " >>");
        file.object(tree, "<< /Type /Pages /Count " + pages.size() + " /Kids [" + kids + "] >>");
        Image first = frames.get(0);
        file.object(
                information,
                "<< /Producer (PolyMagick)" + entry("/Title", Sheet.title(first))
                        + entry("/Author", first.property("author")) + entry("/Subject", first.property("comment"))
                        + " >>");
        for (int i = 0; i < frames.size(); i++) {
            page(pages.get(i), tree, frames.get(i));
        }
        file.finish(catalog, information);
    }

    /** Hexadecimal UTF-16 has no character that needs escaping. */
    private static String entry(String key, @Nullable String text) {
        return text == null
                ? ""
                : " " + key + " <" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16)) + ">";
    }

    private void page(Reference page, Reference tree, Image image) throws IOException {
        Sheet sheet = Sheet.of(image);
        Reference contents = file.reserve();
        Reference picture = file.reserve();
        file.object(
                page,
                "<< /Type /Page /Parent " + tree + " /MediaBox [0 0 " + sheet.size() + "] /Contents " + contents
                        + " /Resources << /XObject << /Picture " + picture + " >> >> >>");
        byte[] drawing = (sheet.matrix() + " cm /Picture Do").getBytes(StandardCharsets.US_ASCII);
        file.stream(contents, "", out -> out.write(drawing));
        picture(picture, fittingProfile(image) != null ? image : IccConversion.toSrgb(image));
    }

    private void picture(Reference picture, Image image) throws IOException {
        PackedSamples colors = PackedSamples.colors(image, Compression.ZIP, 16);
        byte[] profile = fittingProfile(image);
        String space = profile == null ? colors.deviceSpace() : "[/ICCBased " + profile(profile, image) + "]";
        String mask = "";
        if (image.hasAlpha()) {
            Reference alpha = file.reserve();
            samples(alpha, colors.alpha(), "/ColorSpace /DeviceGray");
            mask = " /SMask " + alpha;
        }
        samples(picture, colors, "/ColorSpace " + space + mask);
    }

    private void samples(Reference reference, PackedSamples samples, String more) throws IOException {
        file.stream(
                reference,
                "/Type /XObject /Subtype /Image " + samples.entries() + " " + more
                        + (samples.filter().isEmpty() ? "" : " /Filter " + samples.filter())
                        + (samples.parameters().isEmpty() ? "" : " /DecodeParms " + samples.parameters()),
                samples::writeTo);
    }

    /** Pages share one copy of a profile. */
    private Reference profile(byte[] profile, Image image) throws IOException {
        Reference reference = profiles.get(ByteBuffer.wrap(profile));
        if (reference == null) {
            reference = file.reserve();
            profiles.put(ByteBuffer.wrap(profile), reference);
            file.stream(reference, "/N " + image.shape().colors(), out -> out.write(profile));
        }
        return reference;
    }

    /** The image's profile, if it is for as many channels as the image has. */
    private static byte @Nullable [] fittingProfile(Image image) {
        byte[] profile = image.profile(Profiles.ICC);
        int colors = image.shape().colors();
        return profile != null
                        && profile.length >= SPACE_FIELD + 4
                        && new String(profile, SPACE_FIELD, 4, StandardCharsets.ISO_8859_1)
                                .equals(colors == 1 ? "GRAY" : colors == 3 ? "RGB " : "CMYK")
                ? profile
                : null;
    }
}
