package org.polymagick.internal.codec.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.TileMap;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.value.Region;

/** A web page that holds its pictures, in which each tile of a montage links to its file. */
@Format(
        names = {"HTML", "HTM", "SHTML"},
        mime = "text/html",
        traits = {Trait.ALPHA, Trait.ICC, Trait.FRAMES})
public final class HtmlEncoder implements Encoder {
    private static final String UNRESERVED = "-._~/";

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        print(out, """
                <!DOCTYPE html>
                <html>
                <head>
                <meta charset="utf-8">
                <title>""" + escaped(title(frames.get(0))) + "</title>\n</head>\n<body>\n");
        List<Image> shown = Patches.mergedIfOneFile(frames);
        for (int i = 0; i < shown.size(); i++) {
            figure(shown.get(i), "tiles-" + i, out);
        }
        print(out, "</body>\n</html>\n");
    }

    private static void figure(Image image, String mapName, OutputStream out) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new PngCodec().encode(List.of(image), png);
        TileMap tiles = TileMap.of(image);
        print(
                out,
                "<figure>\n<img alt=\"" + escaped(title(image)) + "\" width=\"" + image.width() + "\" height=\""
                        + image.height() + (tiles == null ? "" : "\" usemap=\"#" + mapName)
                        + "\" src=\"data:image/png;base64,");
        out.write(Base64.getEncoder().encode(png.toByteArray()));
        print(out, "\">\n" + (tiles == null ? "" : map(tiles, mapName)) + "</figure>\n");
    }

    private static String map(TileMap tiles, String name) {
        Region tile = tiles.firstTile();
        int columns = Math.max(1, (tiles.sheet().width() - tile.x()) / tile.width());
        StringBuilder map = new StringBuilder("<map name=\"" + name + "\">\n");
        for (int i = 0; i < tiles.names().size(); i++) {
            String file = tiles.names().get(i);
            int left = tile.x() + i % columns * tile.width();
            int top = tile.y() + i / columns * tile.height();
            if (!file.isEmpty()) {
                map.append(String.format(
                        Locale.ROOT,
                        "<area shape=\"rect\" coords=\"%d,%d,%d,%d\" href=\"%s\" alt=\"%s\">\n",
                        left,
                        top,
                        left + tile.width() - 1,
                        top + tile.height() - 1,
                        link(file),
                        escaped(file)));
            }
        }
        return map.append("</map>\n").toString();
    }

    private static String title(Image image) {
        String label = image.property("label");
        String name = image.get(Keys.FILENAME);
        return label != null ? label : name.isEmpty() ? "Picture" : name.substring(name.lastIndexOf('/') + 1);
    }

    /** A path and no more: colons are encoded and slashes are single, so no name can state a scheme or a host. */
    private static String link(String file) {
        StringBuilder url = new StringBuilder();
        for (byte b : file.replaceAll("/+", "/").getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b > 0 && (Character.isLetterOrDigit(b) || UNRESERVED.indexOf(b) >= 0);
            url.append(
                    plain
                            ? Character.toString(b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return url.toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
