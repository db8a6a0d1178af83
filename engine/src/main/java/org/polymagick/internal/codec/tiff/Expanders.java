package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.PackBits;
import org.polymagick.internal.codec.fax.FaxDecoder;
import org.polymagick.internal.codec.fax.FaxScheme;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Job;

/** Chooses a page's expander, and adapts the decoders that other formats share. */
final class Expanders {
    private Expanders() {}

    static Expander of(Page page) {
        Expander expander =
                switch (page.scheme()) {
                    case NONE -> new Plain(page);
                    case PACK_BITS -> new Runs(page);
                    case LZW -> new LzwExpander(page);
                    case ZIP, OLD_ZIP -> new Zip(page);
                    case FAX_RUNS, GROUP3, GROUP4 -> new Fax(page);
                    case JPEG, OLD_JPEG -> new JpegExpander(page);
                };
        return page.isSubsampled() ? new ChromaExpander(page, expander) : expander;
    }

    /** A compressed block whose bits run from the highest of each byte. */
    static ByteBuffer coded(Page page, int index) {
        ByteBuffer block = page.block(index);
        if (!page.isReversed()) {
            return block;
        }
        Job.current().limits().checkMemory((long) block.limit() * page.grid().lanes(), "a row of TIFF strips or tiles");
        return ByteBuffer.wrap(reversed(Bytes.of(block)));
    }

    /** The same array, with the bits of each byte in the other order. */
    static byte[] reversed(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
        }
        return bytes;
    }

    private static final class Plain implements Expander {
        private final Page page;
        private final boolean reversed;
        private ByteBuffer block = ByteBuffer.allocate(0);

        Plain(Page page) {
            this.page = page;
            this.reversed = page.isReversed();
        }

        @Override
        public void start(int index) {
            block = page.block(index);
        }

        @Override
        public int read(byte[] line) {
            int count = Math.min(line.length, block.remaining());
            block.get(line, 0, count);
            if (reversed) {
                reversed(line);
            }
            return count;
        }

        @Override
        public void skip(int lines, byte[] line) {
            block.position((int) Math.min(block.limit(), block.position() + (long) lines * line.length));
        }
    }

    private static final class Runs implements Expander {
        private final Page page;
        private @Nullable PackBits packed;

        Runs(Page page) {
            this.page = page;
        }

        @Override
        public void start(int index) {
            ByteBuffer block = coded(page, index);
            packed = new PackBits(block, 0, block.limit());
        }

        @Override
        public int read(byte[] line) {
            return packed == null ? 0 : packed.read(line, 0, line.length);
        }
    }

    private static final class Zip implements Expander {
        private final Page page;
        private @Nullable Inflater inflater;

        Zip(Page page) {
            this.page = page;
        }

        @Override
        public void start(int index) {
            inflater = new Inflater();
            inflater.setInput(coded(page, index));
        }

        @Override
        public int read(byte[] line) {
            try {
                return inflater == null ? 0 : inflater.inflate(line);
            } catch (DataFormatException e) {
                finish();
                return 0;
            }
        }

        @Override
        public void finish() {
            if (inflater != null) {
                inflater.end();
                inflater = null;
            }
        }
    }

    private static final class Fax implements Expander {
        private final Page page;
        private @Nullable FaxDecoder decoder;

        Fax(Page page) {
            this.page = page;
        }

        @Override
        public void start(int index) {
            FaxScheme scheme =
                    switch (page.scheme()) {
                        case GROUP4 -> FaxScheme.GROUP4;
                        case GROUP3 ->
                            page.directory().integer(Tag.T4_OPTIONS, 0) % 2 == 0
                                    ? FaxScheme.GROUP3
                                    : FaxScheme.GROUP3_2D;
                        default -> FaxScheme.BYTE_ALIGNED;
                    };
            decoder = new FaxDecoder(coded(page, index), scheme, page.grid().blockWidth());
        }

        @Override
        public int read(byte[] line) {
            return decoder != null && decoder.read(line) ? line.length : 0;
        }

        @Override
        public boolean isDamaged() {
            return decoder != null && decoder.isDamaged();
        }
    }
}
