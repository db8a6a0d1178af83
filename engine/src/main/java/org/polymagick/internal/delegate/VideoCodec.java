package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.polymagick.internal.codec.FrameSpan;
import org.polymagick.internal.delegate.Workspace.Outcome;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.color.Layouts;

/** The frames of a video, through FFmpeg. */
abstract class VideoCodec extends DelegatedCodec {
    private static final Command FFMPEG = Command.of("ffmpeg", "ffmpeg -nostdin -v error -protocol_whitelist file");
    private static final int DEFAULT_QUALITY = 60;

    /** For a frame that has no delay: 25 frames a second. */
    private static final int DEFAULT_DELAY = 4;

    private final String demuxer;
    private final String muxer;
    private final Coding coding;

    /** An encoder's options, and the ends of its own scale of quality. */
    enum Coding {
        H264("-c:v libx264 -crf", 51, 4),
        VP9("-c:v libvpx-vp9 -b:v 0 -cpu-used 4 -crf", 63, 4),
        /** It has only a few frame rates. */
        MPEG2("-c:v mpeg2video -r 25 -q:v", 12, 2),
        MPEG4("-c:v mpeg4 -q:v", 12, 2),
        WMV("-c:v wmv2 -q:v", 12, 2);

        private final String options;
        private final int worst;
        private final int best;

        Coding(String options, int worst, int best) {
            this.options = options;
            this.worst = worst;
            this.best = best;
        }

        String at(int quality) {
            return options + " " + (worst - (worst - best) * quality / 100);
        }
    }

    /** The demuxer is named so that FFmpeg never guesses one, such as that of playlists, which opens other files. */
    VideoCodec(String name, String demuxer, String muxer, Coding coding) {
        super(name);
        this.demuxer = demuxer;
        this.muxer = muxer;
        this.coding = coding;
    }

    @Override
    final List<Image> read(Workspace workspace, ByteBuffer data, Attributes settings) throws IOException {
        FrameSpan wanted = settings.find(FrameSpan.WANTED);
        int first = wanted == null ? 0 : wanted.first();
        Job.current().limits().checkFrames(first);
        Command ffmpeg = FFMPEG.and("-max_pixels "
                        + Math.min(Integer.MAX_VALUE, Job.current().limits().of(Limit.AREA)))
                .and("-f " + demuxer + " -i " + workspace.encoded("in").getFileName() + " -map 0:v:0")
                .and("-vf select=gte(n\\," + first + "),scale=round(iw*sar):ih,setsar=1 -compression_level 1")
                // Each file is named for its time in milliseconds.
                .and("-vsync passthrough -enc_time_base 1:1000 -frame_pts 1");
        // The frame after the last one tells how long that shows.
        ffmpeg = wanted == null ? ffmpeg : ffmpeg.and("-frames:v " + (wanted.count() + 1));
        Outcome outcome = workspace.run(ffmpeg.and("-f image2 out-%d.png"));
        boolean complained = !outcome.complaint().isEmpty();
        if (first > 0
                && !complained
                && workspace.files().stream().noneMatch(file -> file.toString().endsWith(".png"))) {
            throw Fault.OPTION.error("the video has no frame [" + first + "]");
        }
        List<Image> frames = timed(Exchange.pictures(workspace, outcome));
        if (complained) {
            Exchange.warnOfDamage(workspace, outcome);
        }
        return Stream.concat(Collections.nCopies(first, frames.get(0)).stream(), frames.stream())
                .toList();
    }

    /** Times are rounded and not their differences, so that the delays add up to the video's length. */
    private static List<Image> timed(SortedMap<Long, List<Image>> byMillis) {
        long[] ticks = byMillis.keySet().stream()
                .mapToLong(millis -> Math.round(millis / 10.0))
                .toArray();
        List<Image> frames = new ArrayList<>();
        int delay = 0;
        for (List<Image> still : byMillis.values()) {
            int next = frames.size() + 1;
            delay = next < ticks.length ? (int) Math.min(Integer.MAX_VALUE, ticks[next] - ticks[next - 1]) : delay;
            frames.add(Image.of(still.get(0).pixels()).with(Keys.DELAY, delay));
        }
        return frames;
    }

    /** The rate is the lowest that every delay fits, and a frame is repeated for as long as it shows. */
    @Override
    final void write(List<Image> frames, OutputStream out) throws IOException {
        int quality = Objects.requireNonNullElse(frames.get(0).find(Keys.QUALITY), DEFAULT_QUALITY);
        int step = frames.stream()
                .map(frame -> BigInteger.valueOf(delay(frame)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        Job.current()
                .limits()
                .checkFrames(
                        frames.stream().mapToLong(frame -> delay(frame) / step).sum());
        make(out, workspace -> {
            putFrames(workspace, frames, step);
            return FFMPEG.and("-f image2 -framerate 100/" + step + " -i in-%d.png")
                    // Players expect colour at half the resolution, which takes even sides.
                    .and("-vf scale=ceil(iw/2)*2:ceil(ih/2)*2:out_color_matrix=bt601,setsar=1 -pix_fmt yuv420p")
                    // The older codings cannot state another matrix than this.
                    .and("-colorspace smpte170m " + coding.at(quality))
                    // These keep dates and the machine's number of cores out of the bytes.
                    .and("-threads 4 -fflags +bitexact -flags:v +bitexact")
                    .and("-f " + muxer + " " + workspace.encoded("out").getFileName());
        });
    }

    /** The formats claim alpha so that frames arrive with it: they are flattened only once they are coalesced. */
    private static void putFrames(Workspace workspace, List<Image> frames, int step) throws IOException {
        List<Image> shown = frames.size() > 1 ? Coalescence.of(frames) : frames;
        int number = 0;
        for (int i = 0; i < frames.size(); i++) {
            Image frame = frames.get(i);
            Path file = workspace.file("in-" + number++ + ".png");
            Exchange.put(Layouts.flattened(shown.get(i)).with(Keys.DEPTH, 8), file);
            for (int held = step; held < delay(frame); held += step) {
                Files.createLink(workspace.file("in-" + number++ + ".png"), file);
            }
        }
    }

    private static int delay(Image frame) {
        return frame.get(Keys.DELAY) > 0 ? frame.get(Keys.DELAY) : DEFAULT_DELAY;
    }
}
