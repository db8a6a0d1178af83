package org.polymagick.internal.argv;

import java.util.Map;
import org.polymagick.internal.catalog.IndirectText;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.internal.syntax.KernelScale;
import org.polymagick.internal.text.Literal;

/** The options that take a matrix in the syntax of a kernel, and read it in a way of their own. */
final class Matrices {
    private Matrices() {}

    /** The option differs from the method: its kernel is laid on the picture as it is written, and is normalised. */
    static void convolve(Session session, String text) {
        Kernel kernel = parse(text).reflected();
        double sum = 0;
        for (int at = 0; at < kernel.width() * kernel.height(); at++) {
            double value = kernel.at(at % kernel.width(), at / kernel.width());
            sum += Double.isNaN(value) ? 0 : value;
        }
        boolean balanced = Math.abs(sum) < 1e-9;
        session.operateOnChannels(
                "Convolve", Map.of("kernel", balanced ? kernel : kernel.scaled(KernelScale.parse("!"))));
    }

    /** The rows and columns that a matrix leaves out are those of the identity. */
    static void recolor(Session session, String text) {
        Kernel given = parse(text);
        int order = Math.max(given.width(), given.height());
        if (order > 6) {
            throw new IllegalArgumentException("a colour matrix has at most 6 rows and 6 columns");
        }
        double[] square = new double[order * order];
        for (int at = 0; at < square.length; at++) {
            int x = at % order;
            int y = at / order;
            square[at] = x < given.width() && y < given.height() ? given.at(x, y) : x == y ? 1 : 0;
        }
        session.operate("ColorMatrix", Map.of("matrix", square));
    }

    private static Kernel parse(String text) {
        return Kernel.parse(Literal.restore(IndirectText.resolve(text)));
    }
}
