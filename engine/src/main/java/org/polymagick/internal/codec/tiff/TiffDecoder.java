package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.MetadataBudget;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.DirectoryReader;
import org.polymagick.internal.image.tiff.Flavor;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Interlace;
import org.polymagick.value.MagickException;

/** Walks a file's chain of pages. */
final class TiffDecoder {
    private static final int REDUCED = 1;
    private static final int MOST_SUB_DIRECTORIES = 16;

    /** The starts of Olympus's and Panasonic's raw files, which are TIFF but for their version. */
    private static final Set<String> RAW_HEADERS = Set.of("IIRO", "IIRS", "MMOR", "IIU\0");

    private final ByteBuffer data;
    private final Flavor flavor;
    private final DirectoryReader reader;
    private final MetadataReader metadata;

    private TiffDecoder(ByteBuffer data, Flavor flavor) {
        this.data = data;
        this.flavor = flavor;
        this.reader = new DirectoryReader(data, flavor);
        this.metadata = new MetadataReader(reader, flavor.order());
    }

    static List<Image> decode(ByteBuffer data) {
        // Canon's raw files have a mark of their own after the header.
        if (RAW_HEADERS.contains(Texts.peek(data, 0, 4)) || Texts.matches(data, 8, "CR\2\0")) {
            throw cameraRaw();
        }
        Flavor flavor = Flavor.of(data);
        if (flavor == null) {
            throw Fault.CORRUPT.error("not a TIFF file: it does not start with II or MM and the number 42 or 43");
        }
        return new TiffDecoder(data, flavor).pages();
    }

    private static MagickException cameraRaw() {
        return Fault.UNSUPPORTED.error(
                "camera raw files such as DNG, CR2, NEF and ARW are not supported; develop it to a TIFF or JPEG first");
    }

    /** A page that cannot be read is left out with a warning, unless it is the first. */
    private List<Image> pages() {
        List<Image> pages = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        MetadataBudget budget = new MetadataBudget();
        long offset = reader.first();
        while (seen.add(offset) && (offset != 0 || pages.isEmpty())) {
            Job.current().limits().checkFrames(seen.size());
            Job.current().checkpoint();
            Directory directory = reader.at(offset);
            try {
                pages.add(budget.counting(page(directory)));
            } catch (MagickException e) {
                Fault fault = Fault.CORRUPT.is(e) ? Fault.CORRUPT : Fault.UNSUPPORTED;
                if (pages.isEmpty() || !fault.is(e)) {
                    throw e;
                }
                fault.warn("page " + (seen.size() - 1) + " is left out: "
                        + e.status().message());
            }
            offset = directory == null ? 0 : directory.next();
        }
        return pages;
    }

    private Image page(@Nullable Directory directory) {
        if (directory == null || (directory.cutOff() && !hasBlocks(directory))) {
            throw Fault.CORRUPT.error("the TIFF file is truncated before the directory that describes its pixels");
        }
        Page page = OldJpeg.simplified(Page.of(data, fullSize(directory), flavor.order()));
        Photometry photometry = new Photometry(page);
        checkBlocks(page);
        if (directory.cutOff()) {
            Fault.CORRUPT.warn("the TIFF file is truncated: some of its fields are missing");
        }
        return metadata.attach(photometry.image(PagePixels.of(page, photometry)), directory)
                .with(Keys.SOURCE_COMPRESSION, page.scheme().compression())
                .with(Keys.SOURCE_INTERLACE, page.grid().planar() ? Interlace.PLANE : Interlace.NONE);
    }

    private static boolean hasBlocks(Directory directory) {
        boolean placed = directory.has(Tag.STRIP_OFFSETS) || directory.has(Tag.TILE_OFFSETS);
        return placed && (directory.has(Tag.BITS_PER_SAMPLE) || directory.integer(Tag.SAMPLES_PER_PIXEL, 1) == 1);
    }

    /** In TIFF/EP, as raw files and some scanners use it, a page may be the thumbnail of a picture below it. */
    private Directory fullSize(Directory page) {
        List<Directory> family = new ArrayList<>(List.of(page));
        for (int i = 0; i < Math.min(MOST_SUB_DIRECTORIES, page.count(Tag.SUB_DIRECTORIES)); i++) {
            Directory child = reader.child(page, Tag.SUB_DIRECTORIES, i);
            if (child != null) {
                family.add(child);
            }
        }
        if (family.stream().anyMatch(TiffDecoder::isRaw)) {
            throw cameraRaw();
        }
        return family.stream()
                .filter(member -> (member.integer(Tag.SUBFILE_TYPE, 0) & REDUCED) == 0 && member.has(Tag.WIDTH))
                .findFirst()
                .orElse(page);
    }

    private static boolean isRaw(Directory directory) {
        int photometric = directory.integer(Tag.PHOTOMETRIC, 0);
        return directory.has(Tag.DNG_VERSION)
                || photometric == Photometric.SENSOR_MOSAIC
                || photometric == Photometric.SENSOR_LINEAR;
    }

    private static void checkBlocks(Page page) {
        if (page.listedBlocks() == 0) {
            throw Fault.CORRUPT.error("the TIFF file does not say where its pixels are");
        }
        int index = 0;
        while (index < page.listedBlocks() && !page.isCutOff(index)) {
            index++;
        }
        Grid grid = page.grid();
        if (index == grid.count()) {
            return;
        }
        int present = page.block(index).limit();
        if (page.scheme() == Scheme.NONE && !page.isSubsampled() && grid.lanes() == 1) {
            Damage.truncated("TIFF", (long) index * grid.blockHeight() + present / page.lineBytes(), grid.height());
        } else if (index == 0 && present == 0) {
            throw Damage.noRows("TIFF");
        } else {
            Fault.CORRUPT.warn("the TIFF file is truncated: it ends in " + (grid.tiled() ? "tile " : "strip ")
                    + (index + 1) + " of " + grid.count());
        }
    }
}
