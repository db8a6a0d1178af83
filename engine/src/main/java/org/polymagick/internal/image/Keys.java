package org.polymagick.internal.image;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.polymagick.value.Color;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Dispose;
import org.polymagick.value.DitherMethod;
import org.polymagick.value.Endian;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.ImageType;
import org.polymagick.value.Interlace;
import org.polymagick.value.Level;
import org.polymagick.value.Orientation;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

/** The stored attributes that many operators or codecs share. One that a single family uses is declared there. */
public final class Keys {
    /** The colour of new areas, and of what shows through when alpha is dropped. */
    @Attribute({"background", "background-color"})
    public static final Key<Color> BACKGROUND = Key.setting(Color.WHITE);

    /** The colour of borders. */
    @Attribute({"bordercolor"})
    public static final Key<Color> BORDER_COLOR = Key.setting(gray(0xDF));

    /** The colour of frames. */
    @Attribute({"mattecolor", "alpha-color"})
    public static final Key<Color> MATTE_COLOR = Key.setting(gray(0xBD));

    /** How far apart two colours may be and still count as equal. */
    @Attribute("fuzz")
    public static final Key<Level> FUZZ = Key.setting(new Level(0));

    /** The side or corner that offsets are measured from. */
    @Attribute("gravity")
    public static final Key<Gravity> GRAVITY = Key.setting(Gravity.NORTH_WEST);

    /** The colour that shapes and text are filled with. */
    @Attribute({"fill", "pen"})
    public static final Key<Color> FILL = Key.setting(Color.BLACK);

    /** The colour that shapes and text are outlined with. */
    @Attribute("stroke")
    public static final Key<Color> STROKE = Key.setting(Color.NONE);

    /** The width of outlines, in pixels. */
    @Attribute({"strokewidth", "linewidth"})
    public static final Key<Double> STROKE_WIDTH = Key.<Double>setting(1.0).only(width -> width >= 0, "0 or more");

    /** The font of text. */
    @Attribute("font")
    public static final Key<String> FONT = Key.setting(null);

    /** The size of text, in points. */
    @Attribute("pointsize")
    public static final Key<Double> POINT_SIZE = Key.<Double>setting(12.0).only(size -> size > 0, "above 0");

    /** Whether shapes and text have smooth edges. */
    @Attribute("antialias")
    public static final Key<Boolean> ANTIALIAS = Key.setting(true);

    /** The size of generated images and of raw files, whose offset is the bytes to skip. */
    @Attribute("size")
    public static final Key<Geometry> SIZE = Key.setting(null);

    /** The bits in each sample of a file. */
    @Attribute("depth")
    public static final Key<Integer> DEPTH = Key.<Integer>fact(8).only(bits -> bits >= 1 && bits <= 32, "1 to 32");

    /** The byte order of raw files. */
    @Attribute("endian")
    public static final Key<Endian> ENDIAN = Key.setting(null);

    /** The quality of lossy files, or for PNG the effort in the tens and the filter in the units. */
    @Attribute("quality")
    public static final Key<Integer> QUALITY = Key.<Integer>setting(null).only(q -> q >= 0 && q <= 100, "0 to 100");

    /** How to pack samples, in formats that have a choice. */
    @Attribute({"compression", "compress"})
    public static final Key<Compression> COMPRESSION = Key.setting(null);

    /** Whether to write progressive or interlaced files, and the order of samples in raw ones. */
    @Attribute("interlace")
    public static final Key<Interlace> INTERLACE = Key.setting(null);

    /** Whether to dither when a format has fewer colours than the image. */
    @Attribute("dither")
    public static final Key<Boolean> DITHER = Key.setting(true);

    /** How to dither. */
    @Attribute("dither-method")
    public static final Key<DitherMethod> DITHER_METHOD = Key.setting(DitherMethod.FLOYD_STEINBERG);

    /** The colour that a palette gives to fully transparent pixels. */
    @Attribute("transparent-color")
    public static final Key<Color> TRANSPARENT_COLOR = Key.setting(Color.NONE);

    /** The place in a tile or pattern at which the repeats start. */
    @Attribute("tile-offset")
    public static final Key<Geometry> TILE_OFFSET =
            Key.setting(Geometry.parse("+0+0")).only(offset -> !offset.hasSize(), "an offset such as +5+10");

    /** Whether several frames go into one file, in formats that can hold them. */
    @Attribute("adjoin")
    public static final Key<Boolean> ADJOIN = Key.setting(true);

    /** Pixels in each unit of length. */
    @Attribute("density")
    public static final Key<Density> DENSITY = Key.fact(null);

    /** The unit of the density. */
    @Attribute("units")
    public static final Key<Units> UNITS = Key.fact(Units.UNDEFINED);

    /** How the stored pixels must be turned to stand upright. */
    @Attribute("orientation")
    public static final Key<Orientation> ORIENTATION = Key.fact(Orientation.UNDEFINED);

    /** How long a frame shows, in hundredths of a second. */
    @Attribute("delay")
    public static final Key<Integer> DELAY = Key.<Integer>fact(0).only(ticks -> ticks >= 0, "0 or more");

    /** What becomes of a frame before the next is drawn. */
    @Attribute("dispose")
    public static final Key<Dispose> DISPOSE = Key.fact(Dispose.UNDEFINED);

    /** How many times an animation plays; 0 is for ever. */
    @Attribute({"iterations", "loop"})
    public static final Key<Integer> ITERATIONS = Key.<Integer>fact(0).only(times -> times >= 0, "0 or more");

    /** The frame's number in its file. */
    @Attribute("scene")
    public static final Key<Integer> SCENE = Key.<Integer>fact(0).only(number -> number >= 0, "0 or more");

    /** The file that the image came from, and that Write uses when it is given none. */
    @Attribute("filename")
    public static final Key<String> FILENAME = Key.fact("");

    /** The name of the format that the image came from, or is to be written in. */
    public static final Key<String> FORMAT = Key.fact("");

    /** The bytes in the file that the image came from. */
    public static final Key<Long> FILE_SIZE = Key.fact(0L);

    /** The canvas and the image's place on it. A side of 0 is the image's own: see {@link Image#page()}. */
    public static final Key<Region> PAGE = Key.fact(new Region(0, 0, 0, 0));

    /** The page that the user last set. Unlike {@link #PAGE} no operator changes it, so documents take it for paper. */
    public static final Key<Region> PAPER = Key.fact(null);

    /** The colour map of a palette image. Pixels hold colours, never indexes; computing new ones drops the map. */
    public static final Key<List<Color>> COLORMAP = Key.fact(null);

    /** The type that the user last set. An encoder does not leave out channels that it names. */
    public static final Key<ImageType> TYPE = Key.fact(ImageType.OPTIMIZE);

    /** Texts by name, such as {@code comment} and {@code label}. */
    public static final Key<SortedMap<String, String>> PROPERTIES = Key.fact(Collections.emptySortedMap());

    /** Texts by name that a command has defined for its own use. Unlike properties, they are never written to a file. */
    public static final Key<SortedMap<String, String>> ARTIFACTS = Key.fact(Collections.emptySortedMap());

    /** Blocks of metadata by the names in {@link Profiles}. The arrays are never changed. */
    public static final Key<SortedMap<String, byte[]>> PROFILES = Key.fact(Collections.emptySortedMap());

    /** The quality that the file had. Unlike {@link #QUALITY}, it means nothing to another format. */
    public static final Key<Integer> SOURCE_QUALITY = Key.fact(null);

    /** The background that the file suggested. It is also the {@link #BACKGROUND} until the user sets one. */
    public static final Key<Color> SOURCE_BACKGROUND = Key.fact(null);

    /** How many levels a grey file without alpha had, if ImageMagick counts them as a palette. New pixels drop it. */
    public static final Key<Integer> SOURCE_GRAYS = Key.fact(null);

    /** The compression that the file had. */
    public static final Key<Compression> SOURCE_COMPRESSION = Key.fact(Compression.NONE);

    /** The interlacing that the file had. */
    public static final Key<Interlace> SOURCE_INTERLACE = Key.fact(Interlace.NONE);

    private Keys() {}

    private static Color gray(int level) {
        return Color.rgb(level / 255.0, level / 255.0, level / 255.0);
    }
}
