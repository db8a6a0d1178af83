package org.polymagick.internal.codec.profile;

import static org.polymagick.internal.codec.Trait.ALPHA;
import static org.polymagick.internal.codec.Trait.ANY_SAMPLES;
import static org.polymagick.internal.codec.Trait.CMYK;
import static org.polymagick.internal.codec.Trait.FRAMES;
import static org.polymagick.internal.codec.Trait.ICC;
import static org.polymagick.internal.codec.Trait.ORIENTATION;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;

/** Each writes a block of the first frame. They claim to hold everything, so that the frame arrives as it is. */
public final class ProfileFormats {
    private ProfileFormats() {}

    private static byte[] required(byte @Nullable [] block, String name) {
        if (block == null) {
            throw Fault.OPTION.error("the image has no " + name + " to write");
        }
        return block;
    }

    /** An image's ICC profile. */
    @Format(
            names = {"ICC", "ICM"},
            mime = "application/vnd.iccprofile",
            traits = {ALPHA, CMYK, ANY_SAMPLES, ICC, ORIENTATION, FRAMES})
    public static final class IccFile implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            out.write(required(frames.get(0).profile(Profiles.ICC), "ICC profile"));
        }
    }

    /** An image's EXIF block, as a JPEG holds it. */
    @Format(
            names = "EXIF",
            mime = "application/octet-stream",
            traits = {ALPHA, CMYK, ANY_SAMPLES, ICC, ORIENTATION, FRAMES})
    public static final class ExifFile implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            out.write(Exif.withPrefix(required(Exif.blockFor(frames.get(0)), "EXIF block")));
        }
    }

    /** An image's XMP packet. */
    @Format(
            names = "XMP",
            mime = "application/rdf+xml",
            traits = {ALPHA, CMYK, ANY_SAMPLES, ICC, ORIENTATION, FRAMES})
    public static final class XmpFile implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            out.write(required(frames.get(0).profile(Profiles.XMP), "XMP packet"));
        }
    }

    /** An image's IPTC records. */
    @Format(
            names = "IPTC",
            mime = "application/octet-stream",
            traits = {ALPHA, CMYK, ANY_SAMPLES, ICC, ORIENTATION, FRAMES})
    public static final class IptcFile implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            out.write(required(ImageResources.iptc(frames.get(0)), "IPTC records"));
        }
    }

    /** An image's Photoshop resources, IPTC included. */
    @Format(
            names = "8BIM",
            mime = "application/octet-stream",
            traits = {ALPHA, CMYK, ANY_SAMPLES, ICC, ORIENTATION, FRAMES})
    public static final class ResourcesFile implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            out.write(required(frames.get(0).profile(Profiles.PHOTOSHOP), "Photoshop resources"));
        }
    }
}
