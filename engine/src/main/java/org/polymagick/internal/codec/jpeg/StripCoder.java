package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.StripTask;

/** The parallel half of encoding: a row of MCUs becomes its rows of blocks, by component. */
final class StripCoder implements StripTask<CodedRow[][]> {
    private final Frame frame;
    private final ColorModel model;
    private final int stripRows;
    private final float[][] row;
    private final Downsampler[] downsamplers;
    private final ForwardTransform[] transforms;

    /** Takes the quantization tables by their numbers. */
    StripCoder(Frame frame, ColorModel model, List<QuantizationTable> tables) {
        this.frame = frame;
        this.model = model;
        stripRows = frame.mostDown() * Block.SIDE;
        row = new float[frame.count()][frame.mcusAcross() * frame.mostAcross() * Block.SIDE];
        downsamplers = new Downsampler[frame.count()];
        transforms = new ForwardTransform[frame.count()];
        Arrays.setAll(downsamplers, c -> new Downsampler(frame, c));
        Arrays.setAll(
                transforms,
                c -> new ForwardTransform(
                        frame.blocksAcross(c), tables.get(frame.component(c).table())));
    }

    /** The last column and row are repeated to fill their blocks, which costs the fewest bits (A.2.4). */
    @Override
    public CodedRow[][] run(RowReader rows, int top, int bottom) {
        for (int y = 0; y < stripRows; y++) {
            if (top + y < bottom) {
                rows.read(top + y, row);
                for (float[] channel : row) {
                    Arrays.fill(channel, frame.width(), channel.length, channel[frame.width() - 1]);
                }
            }
            for (int c = 0; c < downsamplers.length; c++) {
                downsamplers[c].add(y, row, model, c);
            }
        }
        CodedRow[][] strip = new CodedRow[frame.count()][];
        for (int c = 0; c < strip.length; c++) {
            int down = frame.component(c).down();
            strip[c] = new CodedRow[Math.min(down, frame.blocksDown(c) - top / stripRows * down)];
            for (int y = 0; y < strip[c].length; y++) {
                strip[c][y] = transforms[c].apply(downsamplers[c].samples(), y * Block.SIDE);
            }
        }
        return strip;
    }
}
