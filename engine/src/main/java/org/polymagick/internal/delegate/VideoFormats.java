package org.polymagick.internal.delegate;

import java.nio.ByteBuffer;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;

/** The containers of video, each with the coding that it is written in. */
public final class VideoFormats {
    private VideoFormats() {}

    /** An MPEG-1 or MPEG-2 program stream, through FFmpeg. */
    @Format(
            names = {"MPEG", "MPG"},
            mime = "video/mpeg",
            magic = "\0\0\1\272",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA})
    public static final class ProgramStream extends VideoCodec {
        public ProgramStream() {
            super("MPEG", "mpeg", "mpeg", Coding.MPEG2);
        }
    }

    /** A bare MPEG-1 or MPEG-2 video stream, through FFmpeg. */
    @Format(
            names = "M2V",
            mime = "video/mpeg",
            magic = "\0\0\1\263",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA})
    public static final class VideoStream extends VideoCodec {
        public VideoStream() {
            super("M2V", "mpegvideo", "mpeg2video", Coding.MPEG2);
        }
    }

    /** MPEG-4 video, through FFmpeg. */
    @Format(
            names = {"MP4", "M4V"},
            mime = "video/mp4",
            magic = {
                "????ftypiso",
                "????ftypmp4",
                "????ftypavc1",
                "????ftypM4V",
                "????ftyp3g",
                "????ftypdash",
                "????ftypMSNV",
                "????ftypXAVC"
            },
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA})
    public static final class Mpeg4 extends VideoCodec {
        public Mpeg4() {
            super("MP4", "mov", "mp4", Coding.H264);
        }
    }

    /** QuickTime video, through FFmpeg. */
    @Format(
            names = "MOV",
            mime = "video/quicktime",
            magic = {"????ftypqt", "\0???moov", "????mdat", "\0\0\0\10wide"},
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA})
    public static final class QuickTime extends VideoCodec {
        public QuickTime() {
            super("MOV", "mov", "mov", Coding.H264);
        }
    }

    /** WebM video, through FFmpeg. */
    @Format(
            names = "WEBM",
            mime = "video/webm",
            magic = "\32E\337\243",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA, Trait.SNIFFED})
    public static final class WebM extends VideoCodec implements Sniffer {
        public WebM() {
            super("WEBM", "matroska", "webm", Coding.VP9);
        }

        @Override
        public boolean recognises(ByteBuffer data) {
            return hasDocumentType(data, "webm");
        }
    }

    /** Matroska video, through FFmpeg. */
    @Format(
            names = "MKV",
            mime = "video/x-matroska",
            magic = "\32E\337\243",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA, Trait.SNIFFED})
    public static final class Matroska extends VideoCodec implements Sniffer {
        public Matroska() {
            super("MKV", "matroska", "matroska", Coding.H264);
        }

        @Override
        public boolean recognises(ByteBuffer data) {
            return hasDocumentType(data, "matroska");
        }
    }

    /** Audio Video Interleave, through FFmpeg. */
    @Format(
            names = "AVI",
            mime = "video/x-msvideo",
            magic = "RIFF????AVI ",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA})
    public static final class Interleave extends VideoCodec {
        public Interleave() {
            super("AVI", "avi", "avi", Coding.MPEG4);
        }
    }

    /** Windows Media Video, through FFmpeg. */
    @Format(
            names = "WMV",
            mime = "video/x-ms-wmv",
            magic = "0&\262u\216f\317\21",
            traits = {Trait.DELEGATED, Trait.LOSSY, Trait.FRAMES, Trait.ALPHA})
    public static final class WindowsMedia extends VideoCodec {
        public WindowsMedia() {
            super("WMV", "asf", "asf", Coding.WMV);
        }
    }

    /** An EBML file names its kind in its short header. */
    private static boolean hasDocumentType(ByteBuffer data, String type) {
        String header = Texts.peek(data, 0, 64);
        return header.startsWith("\32E") && header.contains(type);
    }
}
