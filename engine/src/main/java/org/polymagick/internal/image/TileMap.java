package org.polymagick.internal.image;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Where the tiles of a montage lie and which files they show, which is what an HTML image map needs.
 *
 * @param firstTile the others follow it without gaps, row after row
 * @param sheet the size of the picture that this describes
 */
public record TileMap(Region firstTile, List<String> names, Size sheet) {
    private static final Key<TileMap> KEY = Key.fact(null);

    /** The image's map; null if it is no montage, or has changed size since. */
    public static @Nullable TileMap of(Image image) {
        TileMap map = image.find(KEY);
        return map != null && map.sheet.equals(image.size()) ? map : null;
    }

    /** The image as a montage. A name loses its control characters, which would break the directory's lines. */
    public static Image attach(Image sheet, Region firstTile, List<String> names) {
        List<String> lines =
                names.stream().map(name -> name.replaceAll("\\p{Cntrl}", " ")).toList();
        return sheet.with(KEY, new TileMap(firstTile, lines, sheet.size()));
    }

    /** The names, each with a line feed after it. */
    public String directory() {
        return names.stream().map(name -> name + "\n").collect(Collectors.joining());
    }
}
