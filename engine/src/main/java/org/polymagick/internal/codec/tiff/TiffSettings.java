package org.polymagick.internal.codec.tiff;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;
import org.polymagick.value.Endian;
import org.polymagick.value.Geometry;
import org.polymagick.value.Keyword;
import org.polymagick.value.Size;

/** The attributes that only the TIFF encoder reads. */
public final class TiffSettings {
    /** A tile's sides are multiples of this, and so is the height of a JPEG strip. */
    static final int BLOCK_UNIT = 16;

    /** The size of a TIFF's tiles, such as 256x256; without it, strips are written. */
    @Attribute("tiff:tile-geometry")
    public static final Key<Geometry> TILE_GEOMETRY =
            Key.<Geometry>setting(null).only(TiffSettings::isTile, "a size in multiples of 16, such as 256x256");

    /** The rows in each strip of a TIFF. */
    @Attribute("tiff:rows-per-strip")
    public static final Key<Integer> ROWS_PER_STRIP = Key.<Integer>setting(null).only(rows -> rows > 0, "1 or more");

    /** What a TIFF's LZW or Zip compresses: 1 for samples, 2 for their differences, 3 for differences of floats. */
    @Attribute("tiff:predictor")
    public static final Key<Integer> PREDICTOR =
            Key.<Integer>setting(null).only(number -> number >= 1 && number <= 3, "1, 2 or 3");

    /** Whether a TIFF's colours are multiplied by alpha: associated, or by default unassociated. */
    @Attribute("tiff:alpha")
    public static final Key<Association> ALPHA = Key.setting(Association.UNASSOCIATED);

    /** A TIFF's byte order, which wins over endian. */
    @Attribute("tiff:endian")
    public static final Key<Endian> ENDIAN = Key.setting(null);

    /** The bit that comes first in each byte of a TIFF's pixels. */
    @Attribute("tiff:fill-order")
    public static final Key<Endian> FILL_ORDER = Key.setting(Endian.MSB);

    /** The kind of number that a TIFF's samples are: unsigned, signed or floating-point. */
    @Attribute("quantum:format")
    public static final Key<SampleFormat> SAMPLE_FORMAT = Key.setting(null);

    private TiffSettings() {}

    /** Whether colours are multiplied by alpha. */
    public enum Association implements Keyword {
        ASSOCIATED,
        UNASSOCIATED
    }

    static Size tileOf(Geometry geometry) {
        return new Size((int) geometry.width(geometry.height(0)), (int) geometry.height(geometry.width(0)));
    }

    private static boolean isTile(Geometry geometry) {
        double width = geometry.width(geometry.height(0));
        double height = geometry.height(geometry.width(0));
        return width > 0 && height > 0 && width % BLOCK_UNIT == 0 && height % BLOCK_UNIT == 0;
    }
}
