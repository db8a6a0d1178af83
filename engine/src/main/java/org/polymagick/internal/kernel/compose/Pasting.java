package org.polymagick.internal.kernel.compose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.kernel.compose.Collage.Piece;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;

/** Streams a ground with pieces copied into it or laid over it. All have its colour channels, and touch it. */
final class Pasting extends Stage {
    private final Piece[] pieces;
    private final Region[] overlaps;

    Pasting(Pixels ground, List<Piece> pieces) {
        super(
                resultOf(ground.shape(), pieces),
                Stream.concat(
                                Stream.of(ground),
                                pieces.stream().map(piece -> piece.image().pixels()))
                        .toArray(Pixels[]::new));
        Region bounds = shape().bounds();
        this.pieces = pieces.toArray(Piece[]::new);
        this.overlaps =
                pieces.stream().map(piece -> piece.place().intersect(bounds)).toArray(Region[]::new);
    }

    static Shape resultOf(Shape ground, List<Piece> pieces) {
        SampleType type = ground.type();
        for (Piece piece : pieces) {
            Shape shape = piece.image().shape();
            type = type.widest((blends(piece) ? shape.computed() : shape).type());
        }
        return ground.withType(type);
    }

    private static boolean blends(Piece piece) {
        return piece.compose() == Compose.OVER && piece.image().hasAlpha();
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return input == 0 ? y : Math.max(0, Math.min(pieces[input - 1].image().height(), y - pieces[input - 1].y()));
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        int widest =
                Arrays.stream(pieces).mapToInt(piece -> piece.image().width()).reduce(1, Math::max);
        float[][] source = new float[shape().colors() + 1][widest];
        return (y, row) -> {
            readers.get(0).read(y, row);
            for (int i = 0; i < pieces.length; i++) {
                Region overlap = overlaps[i];
                if (y >= overlap.y() && y < overlap.y() + overlap.height()) {
                    readers.get(i + 1).read(y - pieces[i].y(), source);
                    if (blends(pieces[i])) {
                        Over.lay(source, overlap.x() - pieces[i].x(), row, shape(), overlap);
                    } else {
                        copy(source, pieces[i], row, overlap);
                    }
                }
            }
        };
    }

    private void copy(float[][] source, Piece piece, float[][] row, Region overlap) {
        for (int c = 0; c < shape().channels(); c++) {
            if (c < piece.image().shape().channels()) {
                System.arraycopy(source[c], overlap.x() - piece.x(), row[c], overlap.x(), overlap.width());
            } else {
                Arrays.fill(row[c], overlap.x(), overlap.x() + overlap.width(), 1);
            }
        }
    }
}
