package org.polymagick.internal.kernel.color;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/** Brings images that go into one picture to the same channels, so that equal samples mean equal colours. */
public final class CommonLayout {
    private CommonLayout() {}

    /** In the space and profile that all have, or else in sRGB. */
    public static List<Image> inOneSpace(List<Image> images) {
        Image first = images.get(0);
        boolean alike = images.stream()
                .allMatch(image -> image.colorspace() == first.colorspace()
                        && Arrays.equals(image.profile(Profiles.ICC), first.profile(Profiles.ICC)));
        return alike ? images : images.stream().map(CommonLayout::inSrgb).toList();
    }

    /** In one space, and all with alpha if any has it. */
    public static List<Image> of(List<Image> images) {
        List<Image> alike = inOneSpace(images);
        return alike.stream().anyMatch(Image::hasAlpha)
                ? alike.stream().map(Layouts::withAlpha).toList()
                : alike;
    }

    /** In three channels of sRGB, through the embedded profile if there is one. */
    public static Image inSrgb(Image image) {
        return Layouts.inSpace(IccConversion.toSrgb(image), Colorspace.SRGB);
    }

    /** The first image's shape, with a type that holds the samples of all. */
    public static Shape widest(List<Image> images) {
        Shape first = images.get(0).shape();
        return first.withType(
                images.stream().map(image -> image.shape().type()).reduce(first.type(), SampleType::widest));
    }

    /** The first image, with the depth of the deepest, as the model of a picture that is made from all. */
    public static Image model(List<Image> images) {
        int depth = images.stream().mapToInt(image -> image.get(Keys.DEPTH)).reduce(1, Math::max);
        return images.get(0).with(Keys.DEPTH, depth);
    }

    /** Refuses images that are not all of one size. */
    public static void requireOneSize(List<Image> images) {
        Size size = images.get(0).size();
        for (int i = 1; i < images.size(); i++) {
            if (!images.get(i).size().equals(size)) {
                throw new IllegalArgumentException("frame " + i + " is "
                        + images.get(i).size() + " but the first is " + size + "; Resize or Extent them to one size");
            }
        }
    }
}
