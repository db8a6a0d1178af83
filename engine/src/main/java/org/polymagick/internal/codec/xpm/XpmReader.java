package org.polymagick.internal.codec.xpm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.CSource;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.quantize.ColorSet;
import org.polymagick.value.Size;

/** Reads a pixmap's strings: its sizes, its colours and its rows. */
final class XpmReader {
    static final String VERSION_2 = "! XPM2";

    private static final Pattern SIZES = Pattern.compile("\\s*(\\d{1,9})\\s+(\\d{1,9})\\s+(\\d{1,9})\\s+(\\d{1,2})\\b");

    private final HeaderReader in;
    private final @Nullable CSource source;

    /** The symbols of the colours, each packed into a number. */
    private final ColorSet symbols = new ColorSet();

    XpmReader(ByteBuffer data) {
        in = new HeaderReader("XPM", data, ByteOrder.BIG_ENDIAN);
        source = in.sees(VERSION_2) ? null : new CSource(data, 0);
    }

    Image read() {
        if (source == null) {
            in.line();
        }
        Matcher sizes = SIZES.matcher(Texts.peek(required(), 0, 100));
        if (!sizes.lookingAt()) {
            throw in.damaged("its first string does not give the size and the number of colours");
        }
        Size size = in.size(Long.parseLong(sizes.group(1)), Long.parseLong(sizes.group(2)));
        int count = Integer.parseInt(sizes.group(3));
        int symbolSize = Integer.parseInt(sizes.group(4));
        if (count < 1 || symbolSize < 1) {
            throw in.damaged("it has no colours");
        } else if (symbolSize > Long.BYTES) {
            throw in.unsupported(symbolSize + " characters for a pixel");
        }
        int[] table = table(count, symbolSize);
        List<ByteBuffer> rows = rows(size, symbolSize);
        PackedBits packing = PackedBits.big(Integer.SIZE);
        Lines lines = new Lines(Lines.length(size.width(), Integer.SIZE, 1), size.height(), (y, bytes, at) -> {
            ByteBuffer line = ByteBuffer.wrap(bytes).position(at);
            for (int x = 0; y < rows.size() && x < size.width(); x++) {
                line.putInt(symbols.indexOf(symbol(rows.get(y), x * symbolSize, symbolSize)));
            }
        });
        return lines.image(size.width(), new IndexedLayout(packing, table));
    }

    private int[] table(int count, int symbolSize) {
        IntStream.Builder table = IntStream.builder();
        for (int i = 0; i < count; i++) {
            Job.current().checkpoint();
            ByteBuffer entry = required();
            if (entry.limit() < symbolSize) {
                throw in.damaged("colour " + i + " has no symbol");
            }
            int known = symbols.size();
            if (symbols.add(symbol(entry, 0, symbolSize)) == known) {
                table.add(XColors.parse(Texts.peek(entry, symbolSize, 1000)));
            }
        }
        return table.build().toArray();
    }

    private List<ByteBuffer> rows(Size size, int symbolSize) {
        List<ByteBuffer> rows = new ArrayList<>();
        while (rows.size() < size.height()) {
            ByteBuffer row = next();
            if (row == null || row.limit() / symbolSize < size.width()) {
                Damage.truncated("XPM", rows.size(), size.height());
                break;
            }
            rows.add(row);
        }
        return rows;
    }

    private static long symbol(ByteBuffer text, int from, int size) {
        long symbol = 0;
        for (int i = 0; i < size; i++) {
            symbol = (symbol << 8) | (text.get(from + i) & 0xFF);
        }
        return symbol;
    }

    private ByteBuffer required() {
        ByteBuffer string = next();
        if (string == null) {
            throw Damage.noRows("XPM");
        }
        return string;
    }

    private @Nullable ByteBuffer next() {
        if (source != null) {
            return source.string();
        }
        int start = in.position();
        while (in.remaining() > 0 && !in.sees("\n")) {
            in.skip(1);
        }
        in.skipAtMost(1);
        return in.position() == start ? null : in.data().slice(start, in.position() - start);
    }
}
