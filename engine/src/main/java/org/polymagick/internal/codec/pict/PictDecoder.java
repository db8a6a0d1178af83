package org.polymagick.internal.codec.pict;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.resize.Nearest;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Density;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.Units;

/** Plays a picture's operations, and puts its bitmaps on white. */
final class PictDecoder {
    /** Files start with this many bytes of the application's own; pictures from the clipboard do not. */
    static final int FILE_HEADER = 512;

    static final int EXTENDED = -2;
    static final int VERSION_AT = 10;
    static final int VERSION_2 = 0x001102FF;
    static final int USUAL_DENSITY = 72;
    static final double FIXED_ONE = 1 << 16;

    private static final int VERSION_1 = 0x1101;
    private static final int ICC_COMMENT = 224;

    private final ByteBuffer in;
    private final List<Placed> bitmaps = new ArrayList<>();
    private final ByteArrayOutputStream profile = new ByteArrayOutputStream();
    private Region canvas;
    private Density density = new Density(USUAL_DENSITY, USUAL_DENSITY);
    private boolean drawn;

    /** After a QuickTime image come a text and an icon for machines that cannot show it. */
    private boolean compressed;

    private record Placed(Image image, Region place) {}

    PictDecoder(ByteBuffer data) {
        int start = startOf(data);
        if (start < 0) {
            throw Fault.CORRUPT.error(
                    data.limit() < FILE_HEADER + VERSION_AT + 4
                            ? "the PICT file is truncated before its first row"
                            : "not a PICT file: it has no version after its frame");
        }
        in = data.duplicate().position(start + Short.BYTES);
        canvas = Operands.rectangle(in);
    }

    /** Where the picture starts, or -1. */
    static int startOf(ByteBuffer data) {
        return IntStream.of(FILE_HEADER, 0)
                .filter(start -> data.limit() >= start + VERSION_AT + 4)
                .filter(start ->
                        data.getInt(start + VERSION_AT) == VERSION_2 || data.getChar(start + VERSION_AT) == VERSION_1)
                .findFirst()
                .orElse(-1);
    }

    Image decode() {
        try {
            play(in.getInt(in.position()) == VERSION_2);
        } catch (BufferUnderflowException e) {
            if (bitmaps.isEmpty()) {
                throw Fault.CORRUPT.error("the PICT file is truncated before its first row", e);
            }
            Fault.CORRUPT.warn("the PICT file is truncated");
        }
        if (bitmaps.isEmpty()) {
            throw drawn
                    ? Fault.UNSUPPORTED.error("PICT with only QuickDraw shapes and text is not supported")
                    : Fault.CORRUPT.error("the PICT file holds no picture");
        } else if (canvas.isEmpty()) {
            throw Fault.CORRUPT.error("the PICT file states a size of " + canvas.width() + "x" + canvas.height());
        } else if (drawn) {
            Fault.UNSUPPORTED.warn("the PICT file's QuickDraw shapes and text are left out");
        }
        Image image = picture().with(Keys.UNITS, Units.PIXELS_PER_INCH);
        return profile.size() == 0 ? image : image.withProfile(Profiles.ICC, profile.toByteArray());
    }

    private void play(boolean words) {
        Operands.advance(in, words ? Integer.BYTES : Short.BYTES);
        boolean whole = true;
        while (whole) {
            Job.current().checkpoint();
            Operands.advance(in, words ? in.position() % 2 : 0);
            int opcode = words ? in.getChar() : in.get() & 0xFF;
            switch (opcode) {
                case Opcode.END -> whole = false;
                case Opcode.HEADER -> readHeader(part(24));
                case Opcode.LONG_COMMENT -> readComment(in.getShort(), part(in.getChar()));
                case Opcode.QUICKTIME -> readCompressed(part(Integer.toUnsignedLong(in.getInt())));
                case Opcode.BITS,
                        Opcode.BITS_IN_REGION,
                        Opcode.PACKED_BITS,
                        Opcode.PACKED_BITS_IN_REGION,
                        Opcode.DIRECT_BITS,
                        Opcode.DIRECT_BITS_IN_REGION -> whole = readBitmap(opcode);
                default -> {
                    drawn |= Opcode.draws(opcode) && !compressed;
                    Opcode.skip(opcode, in);
                }
            }
        }
    }

    private ByteBuffer part(long length) {
        ByteBuffer part = in.slice(in.position(), (int) Math.min(length, in.remaining()));
        Operands.advance(in, length);
        return part;
    }

    /** The frame is always at 72 pixels per inch. An extended header gives the one that operations use. */
    private void readHeader(ByteBuffer header) {
        if (header.getInt() >> Short.SIZE != EXTENDED) {
            return;
        }
        double x = header.getInt() / FIXED_ONE;
        double y = header.getInt() / FIXED_ONE;
        Region frame = Operands.rectangle(header);
        density = x > 0 && y > 0 ? new Density(x, y) : density;
        canvas = frame.isEmpty() ? canvas : frame;
    }

    /** A profile comes in parts, after a selector of 0 for the first and 1 for the others. */
    private void readComment(int kind, ByteBuffer comment) {
        if (kind == ICC_COMMENT && comment.limit() > Integer.BYTES && comment.getInt() == Math.min(1, profile.size())) {
            profile.writeBytes(Bytes.of(comment.slice()));
        }
    }

    private void readCompressed(ByteBuffer operation) {
        Collage.Piece piece = QuickTime.read(operation);
        compressed = true;
        add(piece.image(), piece.place());
    }

    /** Says whether all its rows were there. */
    private boolean readBitmap(int opcode) {
        boolean direct = opcode >= Opcode.DIRECT_BITS;
        Operands.advance(in, direct ? Integer.BYTES : 0);
        PixelMap map = PixelMap.read(in, direct);
        Region bounds = map.bounds();
        Region source = Operands.rectangle(in).intersect(bounds);
        Region place = Operands.rectangle(in);
        Operands.advance(in, Short.BYTES);
        if (opcode % 2 == 1) {
            Operands.skipRegion(in);
        }
        PixelRows rows = new PixelRows(map, in, opcode >= Opcode.PACKED_BITS);
        boolean whole = rows.wholeRows() == bounds.height();
        if (!whole) {
            Damage.truncated("PICT", Math.max(rows.wholeRows(), Math.min(1, bitmaps.size())), bounds.height());
        }
        if (!compressed && !source.isEmpty() && !place.isEmpty()) {
            Image image = rows.image();
            Region inside = source.at(source.x() - bounds.x(), source.y() - bounds.y());
            add(image.withMovedPixels(Window.of(image.pixels(), inside)), place);
        }
        return whole;
    }

    private void add(Image image, Region place) {
        bitmaps.add(new Placed(image, place));
        Job.current().limits().checkFrames(bitmaps.size());
    }

    private Image picture() {
        Image first = bitmaps.get(0).image();
        if (bitmaps.size() == 1 && (compressed || bitmaps.get(0).place().equals(canvas))) {
            // A lone bitmap keeps all its pixels, however small its frame.
            return first.with(
                    Keys.DENSITY,
                    new Density(
                            density.x() * first.width() / canvas.width(),
                            density.y() * first.height() / canvas.height()));
        }
        List<Collage.Piece> pieces = bitmaps.stream().map(this::piece).toList();
        return Collage.of(Collage.ground(first, new Size(canvas.width(), canvas.height()), Color.WHITE), pieces)
                .with(Keys.DENSITY, density);
    }

    private Collage.Piece piece(Placed bitmap) {
        Region place = bitmap.place();
        Image image = bitmap.image();
        Image scaled = image.withMovedPixels(Nearest.of(image.pixels(), new Size(place.width(), place.height())));
        return new Collage.Piece(scaled, place.x() - canvas.x(), place.y() - canvas.y(), Compose.COPY);
    }
}
