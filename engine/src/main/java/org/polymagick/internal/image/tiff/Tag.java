package org.polymagick.internal.image.tiff;

/** The numbers of fields, from TIFF 6.0, its technical notes and EXIF. */
public final class Tag {
    public static final int SUBFILE_TYPE = 254;
    public static final int WIDTH = 256;
    public static final int HEIGHT = 257;
    public static final int BITS_PER_SAMPLE = 258;
    public static final int COMPRESSION = 259;
    public static final int PHOTOMETRIC = 262;
    public static final int FILL_ORDER = 266;
    public static final int DOCUMENT_NAME = 269;
    public static final int DESCRIPTION = 270;
    public static final int MAKE = 271;
    public static final int MODEL = 272;
    public static final int STRIP_OFFSETS = 273;
    public static final int ORIENTATION = 274;
    public static final int SAMPLES_PER_PIXEL = 277;
    public static final int ROWS_PER_STRIP = 278;
    public static final int STRIP_BYTE_COUNTS = 279;
    public static final int X_RESOLUTION = 282;
    public static final int Y_RESOLUTION = 283;
    public static final int PLANAR_CONFIGURATION = 284;
    public static final int PAGE_NAME = 285;
    public static final int X_POSITION = 286;
    public static final int Y_POSITION = 287;
    public static final int T4_OPTIONS = 292;
    public static final int RESOLUTION_UNIT = 296;
    public static final int PAGE_NUMBER = 297;
    public static final int SOFTWARE = 305;
    public static final int DATE_TIME = 306;
    public static final int ARTIST = 315;
    public static final int HOST_COMPUTER = 316;
    public static final int PREDICTOR = 317;
    public static final int COLOR_MAP = 320;
    public static final int TILE_WIDTH = 322;
    public static final int TILE_HEIGHT = 323;
    public static final int TILE_OFFSETS = 324;
    public static final int TILE_BYTE_COUNTS = 325;
    public static final int SUB_DIRECTORIES = 330;
    public static final int INK_SET = 332;
    public static final int EXTRA_SAMPLES = 338;
    public static final int SAMPLE_FORMAT = 339;
    public static final int JPEG_TABLES = 347;
    public static final int JPEG_STREAM = 513;
    public static final int JPEG_STREAM_LENGTH = 514;
    public static final int JPEG_RESTART_INTERVAL = 515;
    public static final int JPEG_QUANTIZATION = 519;
    public static final int JPEG_DC_CODES = 520;
    public static final int JPEG_AC_CODES = 521;
    public static final int YCBCR_COEFFICIENTS = 529;
    public static final int YCBCR_SUBSAMPLING = 530;
    public static final int REFERENCE_BLACK_WHITE = 532;
    public static final int XMP = 700;
    public static final int RATING = 18_246;
    public static final int COPYRIGHT = 33_432;
    public static final int IPTC = 33_723;
    public static final int PHOTOSHOP = 34_377;
    public static final int EXIF = 34_665;
    public static final int ICC = 34_675;
    public static final int GPS = 34_853;

    /** The title, comment, author, keywords and subject of Windows Explorer are this and the next four. */
    public static final int WINDOWS_TITLE = 40_091;

    public static final int WINDOWS_SUBJECT = 40_095;
    public static final int PIXEL_WIDTH = 40_962;
    public static final int PIXEL_HEIGHT = 40_963;
    public static final int INTEROPERABILITY = 40_965;
    public static final int DNG_VERSION = 50_706;

    private Tag() {}
}
