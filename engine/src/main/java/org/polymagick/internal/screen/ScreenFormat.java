package org.polymagick.internal.screen;

import java.util.List;
import java.util.Objects;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.screen.x11.Screenshot;
import org.polymagick.internal.view.Show;

/** The screen as {@code x:root}, a window by its title or id, or as {@code x:} what is chosen with the pointer; the viewer when written. */
@Format(names = "X", traits = Trait.SCREEN)
public final class ScreenFormat implements Generator, Depiction {
    /** Whether a captured window comes with the window manager's frame. */
    @Attribute("x:frame")
    public static final Key<Boolean> FRAME = Key.setting(false);

    /** Whether a captured window comes with its border. */
    @Attribute("x:border")
    public static final Key<Boolean> BORDER = Key.setting(false);

    /** Whether a captured window comes with the menus and windows that lie over it. */
    @Attribute("x:screen")
    public static final Key<Boolean> OVERLAID = Key.setting(false);

    /** Whether the X server's bell stays silent during a capture. */
    @Attribute("x:silent")
    public static final Key<Boolean> SILENT = Key.setting(false);

    @Override
    public List<Image> generate(String window, Attributes settings) {
        String server = settings.find(Preferences.SERVER);
        if (server == null && Desktop.isNative()) {
            return List.of(Desktop.capture(window));
        }
        String display = server != null ? server : Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
        if (display.isEmpty()) {
            throw Fault.FILE.error("there is no screen to capture: set DISPLAY, or name an X display with -display");
        }
        Screenshot screenshot = new Screenshot(
                settings.get(FRAME), settings.get(BORDER), settings.get(OVERLAID), !settings.get(SILENT));
        return List.of(screenshot.take(display, window));
    }

    @Override
    public List<Image> depict(List<Image> frames) {
        Show.of(frames).run();
        return List.of();
    }
}
