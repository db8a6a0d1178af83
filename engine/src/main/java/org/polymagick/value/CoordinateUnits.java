package org.polymagick.value;

import java.util.List;

/** What the coordinates in a clip path or a gradient measure. */
public enum CoordinateUnits implements Keyword {
    /** The same as those of the shapes. */
    USER_SPACE_ON_USE,
    /** Shares, from 0 to 1, of the box around each shape. */
    OBJECT_BOUNDING_BOX;

    @Override
    public List<String> aliases() {
        return this == USER_SPACE_ON_USE ? List.of("UserSpace") : List.of();
    }
}
