package org.polymagick.internal.codec.tiff;

/** The numbers of fields, from TIFF 6.0, its technical notes and EXIF. */
final class Tag {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS_PER_SAMPLE = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int FILL_ORDER = 266;
    static final int DOCUMENT_NAME = 269;
    static final int DESCRIPTION = 270;
    static final int MAKE = 271;
    static final int MODEL = 272;
    static final int STRIP_OFFSETS = 273;
    static final int ORIENTATION = 274;
    static final int SAMPLES_PER_PIXEL = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_BYTE_COUNTS = 279;
    static final int X_RESOLUTION = 282;
    static final int Y_RESOLUTION = 283;
    static final int PLANAR_CONFIGURATION = 284;
    static final int PAGE_NAME = 285;
    static final int X_POSITION = 286;
    static final int Y_POSITION = 287;
    static final int T4_OPTIONS = 292;
    static final int RESOLUTION_UNIT = 296;
    static final int PAGE_NUMBER = 297;
    static final int SOFTWARE = 305;
    static final int DATE_TIME = 306;
    static final int ARTIST = 315;
    static final int HOST_COMPUTER = 316;
    static final int PREDICTOR = 317;
    static final int COLOR_MAP = 320;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_BYTE_COUNTS = 325;
    static final int SUB_DIRECTORIES = 330;
    static final int INK_SET = 332;
    static final int EXTRA_SAMPLES = 338;
    static final int SAMPLE_FORMAT = 339;
    static final int JPEG_TABLES = 347;
    static final int JPEG_STREAM = 513;
    static final int JPEG_STREAM_LENGTH = 514;
    static final int JPEG_RESTART_INTERVAL = 515;
    static final int JPEG_QUANTIZATION = 519;
    static final int JPEG_DC_CODES = 520;
    static final int JPEG_AC_CODES = 521;
    static final int YCBCR_COEFFICIENTS = 529;
    static final int YCBCR_SUBSAMPLING = 530;
    static final int REFERENCE_BLACK_WHITE = 532;
    static final int XMP = 700;
    static final int RATING = 18_246;
    static final int COPYRIGHT = 33_432;
    static final int IPTC = 33_723;
    static final int PHOTOSHOP = 34_377;
    static final int EXIF = 34_665;
    static final int ICC = 34_675;
    static final int GPS = 34_853;

    /** The title, comment, author, keywords and subject of Windows Explorer are this and the next four. */
    static final int WINDOWS_TITLE = 40_091;

    static final int WINDOWS_SUBJECT = 40_095;
    static final int INTEROPERABILITY = 40_965;
    static final int DNG_VERSION = 50_706;

    private Tag() {}
}
