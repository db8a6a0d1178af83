package org.polymagick.internal.attribute;

import java.io.File;
import java.util.Objects;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.TileMap;
import org.polymagick.value.Compression;
import org.polymagick.value.Interlace;

/** What is known about the file that an image came from. */
public final class FileAttributes {
    /** What ImageMagick writes when nothing says otherwise. */
    private static final int USUAL_QUALITY = 92;

    private FileAttributes() {}

    /** The size of the file in bytes. */
    @Attribute("filesize")
    public static long fileSize(Image image) {
        return image.get(Keys.FILE_SIZE);
    }

    /** For a montage, the file name of each tile on a line of its own; for any other image, its folder. */
    @Attribute("directory")
    public static String directory(Image image) {
        TileMap tiles = TileMap.of(image);
        return tiles == null ? folder(image) : tiles.directory();
    }

    /** For a montage, the size of each tile and the offset of the first. */
    @Attribute("montage")
    public static String montage(Image image) {
        TileMap tiles = TileMap.of(image);
        return tiles == null ? "" : tiles.firstTile().toString();
    }

    /** The folder in the file's name. */
    @Attribute("folder")
    public static String folder(Image image) {
        return image.get(Keys.FILENAME).substring(0, Math.max(0, lastSeparator(image)));
    }

    /** The file's name without its folder. */
    @Attribute("name")
    public static String name(Image image) {
        return image.get(Keys.FILENAME).substring(lastSeparator(image) + 1);
    }

    /** The file's name without its folder and its extension. */
    @Attribute({"basename", "base"})
    public static String baseName(Image image) {
        String name = name(image);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The file's extension, without the dot. */
    @Attribute("extension")
    public static String extension(Image image) {
        String name = name(image);
        return name.substring(Math.min(name.length(), baseName(image).length() + 1));
    }

    private static int lastSeparator(Image image) {
        String path = image.get(Keys.FILENAME);
        return Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar));
    }

    @Attribute("quality")
    public static int quality(Image image) {
        return Objects.requireNonNullElse(image.quality(), USUAL_QUALITY);
    }

    @Attribute("compression")
    public static Compression compression(Image image) {
        return image.get(Keys.SOURCE_COMPRESSION, image.find(Keys.COMPRESSION));
    }

    @Attribute("interlace")
    public static Interlace interlace(Image image) {
        return image.get(Keys.SOURCE_INTERLACE, image.find(Keys.INTERLACE));
    }
}
