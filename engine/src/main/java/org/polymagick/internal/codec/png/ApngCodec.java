package org.polymagick.internal.codec.png;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Region;

/** Animated PNG. */
@Format(
        names = "APNG",
        mime = "image/apng",
        traits = {Trait.ALPHA, Trait.ICC, Trait.FRAMES, Trait.VARIANT})
public final class ApngCodec implements Decoder, Encoder, Sniffer {
    /** Whether the first image of the list is an APNG's still picture, which only viewers that cannot animate show. */
    @Attribute("apng:default-image")
    public static final Key<Boolean> DEFAULT_IMAGE = Key.setting(false);

    /** A frame's delay as its file had it, which may be finer than the attribute's hundredths. */
    static final Key<FrameControl.Delay> STORED_DELAY = Key.fact(null);

    @Override
    public boolean recognises(ByteBuffer data) {
        return Texts.matches(data, 0, Chunk.SIGNATURE.substring(0, 4));
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        PngDecoder file = PngDecoder.of(data);
        Image still = file.image();
        List<Image> layers = layers(file, still);
        if (layers.size() < file.animation().declaredFrames()) {
            Fault.CORRUPT.warn("the APNG file is truncated or damaged: it holds " + layers.size() + " of "
                    + file.animation().declaredFrames() + " frames");
        }
        List<Image> frames = new ArrayList<>();
        if (layers.isEmpty() || settings.get(DEFAULT_IMAGE)) {
            frames.add(still);
        }
        // No disposal that other formats know can express a frame that replaces what is under it, so all come whole.
        frames.addAll(Coalescence.of(layers));
        return frames;
    }

    private static List<Image> layers(PngDecoder file, Image still) {
        Region canvas = new Region(still.width(), still.height(), 0, 0);
        List<Image> layers = new ArrayList<>();
        double elapsed = 0;
        for (FrameControls.Frame frame : file.animation().frames()) {
            FrameControl control = frame.control();
            Region area = control.area();
            boolean isStill = frame.data().name().equals("IDAT");
            if (!area.equals(isStill ? canvas : area.intersect(canvas))) {
                break;
            }
            Image layer = isStill ? still : still.withPixels(file.pixels(area, frame.data()));
            // Rounding the running time, and not each delay, keeps the speed of 30 frames a second.
            long start = Math.round(elapsed);
            elapsed += control.delay().ticks();
            layers.add((layers.isEmpty() && !area.equals(canvas) ? Layouts.withAlpha(layer) : layer)
                    .with(Keys.PAGE, canvas.at(area.x(), area.y()))
                    .with(Keys.DELAY, (int) (Math.round(elapsed) - start))
                    .with(STORED_DELAY, control.delay())
                    .with(Keys.DISPOSE, control.dispose())
                    .with(Coalescence.REPLACES, control.replaces())
                    .with(Keys.ITERATIONS, file.animation().plays()));
        }
        return layers;
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        ApngEncoder.encode(frames, out);
    }
}
