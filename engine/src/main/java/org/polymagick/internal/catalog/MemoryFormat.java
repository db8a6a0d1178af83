package org.polymagick.internal.catalog;

import java.util.List;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;

/** Images kept in memory under the name after the colon, as they are. */
@Format(names = "MPR", traits = Trait.FRAMES)
public final class MemoryFormat implements Generator {
    @Override
    public List<Image> generate(String argument, Attributes settings) {
        List<Image> frames = Registry.images(argument);
        if (frames == null) {
            throw Fault.FILE.error("unable to open image 'mpr:" + argument + "': nothing was written under that name");
        }
        return frames;
    }

    /** Keeps the frames in place of any that have the name. */
    public void keep(String name, List<Image> frames) {
        Registry.keep(name, frames);
    }
}
