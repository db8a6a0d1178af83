package org.polymagick.internal.operator.mask;

import java.awt.geom.Path2D;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.ResourceBlock;
import org.polymagick.internal.image.ResourceBlock.Resource;

/** The paths among an image's Photoshop resources ("Path resource format" in Adobe's file formats specification). */
final class SavedPaths {
    private static final int FIRST_PATH = 2000;
    private static final int LAST_PATH = 2997;
    private static final int CLIPPING_PATH_NAME = 2999;
    private static final int RECORD_BYTES = 26;

    /** Where a resource's name starts, after its signature and id. */
    private static final int NAME = 6;

    /** Coordinates are shares of the image's sides, with 24 bits after the point. */
    private static final double ONE = 1 << 24;

    private final ByteBuffer block;
    private final List<Resource> paths = new ArrayList<>();
    private @Nullable String clipping;

    SavedPaths(Image image) {
        byte[] bytes = Objects.requireNonNullElse(image.profile(Profiles.PHOTOSHOP), new byte[0]);
        block = ByteBuffer.wrap(bytes);
        for (Resource resource : new ResourceBlock(bytes).resources()) {
            if (resource.id() >= FIRST_PATH && resource.id() <= LAST_PATH) {
                paths.add(resource);
            } else if (resource.id() == CLIPPING_PATH_NAME && resource.length() > 0) {
                clipping = pascalString(resource.data());
            }
        }
    }

    boolean isEmpty() {
        return paths.isEmpty();
    }

    /** The path of that name or {@code #number}, in the unit square. */
    Path2D find(@Nullable String id) {
        List<String> names =
                paths.stream().map(path -> pascalString(path.start() + NAME)).toList();
        if (id == null) {
            return outline(paths.get(clipping == null ? 0 : Math.max(0, names.indexOf(clipping))));
        }
        for (int i = 0; i < names.size(); i++) {
            if (id.equalsIgnoreCase(names.get(i)) || id.equals("#" + (i + 1))) {
                return outline(paths.get(i));
            }
        }
        throw new IllegalArgumentException("the image has no path '" + id + "'; it has " + String.join(", ", names));
    }

    private String pascalString(int at) {
        int length = Math.min(block.get(at) & 0xFF, block.limit() - at - 1);
        return new String(block.array(), at + 1, length, StandardCharsets.ISO_8859_1);
    }

    private Path2D outline(Resource resource) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        List<Integer> knots = new ArrayList<>();
        boolean closed = true;
        for (int at = resource.data(); at + RECORD_BYTES <= resource.data() + resource.length(); at += RECORD_BYTES) {
            int selector = block.getChar(at);
            if (selector == 0 || selector == 3) {
                subpath(path, knots, closed);
                knots.clear();
                closed = selector == 0;
            } else if (selector <= 5) {
                knots.add(at + Short.BYTES);
            }
        }
        subpath(path, knots, closed);
        return path;
    }

    /** A knot is three points: the control before its anchor, the anchor, and the control after it. */
    private void subpath(Path2D path, List<Integer> knots, boolean closed) {
        if (knots.isEmpty()) {
            return;
        }
        path.moveTo(x(knots.get(0), 1), y(knots.get(0), 1));
        for (int i = 0; i < knots.size() - (closed ? 0 : 1); i++) {
            int from = knots.get(i);
            int to = knots.get((i + 1) % knots.size());
            path.curveTo(x(from, 2), y(from, 2), x(to, 0), y(to, 0), x(to, 1), y(to, 1));
        }
        path.closePath();
    }

    private double x(int knot, int point) {
        return y(knot + Integer.BYTES, point);
    }

    private double y(int knot, int point) {
        return block.getInt(knot + 2 * Integer.BYTES * point) / ONE;
    }
}
