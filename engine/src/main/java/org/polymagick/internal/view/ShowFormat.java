package org.polymagick.internal.view;

import java.util.List;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;

/** The viewer: writing to {@code show:} does what Display does. A policy that forbids this format opens no viewer. */
@Format(
        names = {ShowFormat.NAME, "WIN"},
        traits = Trait.SCREEN)
public final class ShowFormat implements Depiction {
    static final String NAME = "SHOW";

    @Override
    public List<Image> depict(List<Image> frames) {
        Show.of(frames).run();
        return List.of();
    }
}
