package org.polymagick.internal.screen;

import java.awt.AWTError;
import java.awt.AWTException;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;

/** The program that {@link Desktop} starts. It saves all the monitors as one PNG file, or prints why it cannot. */
final class DesktopCamera {
    private DesktopCamera() {}

    public static void main(String[] arguments) {
        try {
            Rectangle all = new Rectangle(0, 0, -1, -1);
            for (GraphicsDevice monitor :
                    GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices()) {
                all.add(monitor.getDefaultConfiguration().getBounds());
            }
            // On a dense screen the last variant has the device's own pixels.
            List<Image> variants =
                    new Robot().createMultiResolutionScreenCapture(all).getResolutionVariants();
            ImageIO.write((BufferedImage) variants.get(variants.size() - 1), "png", new File(arguments[0]));
            System.exit(0);
        } catch (AWTException | AWTError | HeadlessException | IOException | LinkageError | SecurityException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }
}
