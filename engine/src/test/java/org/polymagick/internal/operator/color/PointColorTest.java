package org.polymagick.internal.operator.color;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;

class PointColorTest {
    /** Red 0.8, green 0.4, blue 0.2 and alpha 0.6. */
    private final Image rust = Pictures.ofBytes(Pictures.rgba(1, 1), 204, 102, 51, 153);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gamma gamma=0.5 | 163 41 10 153
            Gamma gamma=1,0.5,0 | 204 41 0 153
            Gamma red=0.5 | 163 102 51 153
            Gamma gamma=0.5 green=1 blue=2 | 163 102 114 153
            Gamma gamma=0.5 channel=Alpha | 204 102 51 92
            Level level=20% | 255 85 0 153
            Level black-point=20% gamma=0.5 | 143 16 0 153
            Level levels=100%,0 | 51 153 204 153
            Level levels=50%,50% | 255 0 0 153
            Levelize levels=20%,60% | 133 92 71 153
            Levelize white-point=50% gamma=2 channel=RG | 82 20 51 153
            LevelColors black-point=#333 white-point=#ccc | 255 85 0 153
            LevelColors black-point=red white-point=blue invert=true | 51 0 51 153
            Modulate lightness=50 | 102 51 26 153
            Modulate brightness=125 | 255 128 64 153
            Modulate factor=100,0 | 128 128 128 153
            Modulate hue=200 | 51 153 204 153
            Modulate hue=166.6667 | 51 204 102 153
            Modulate whiteness=0 | 204 68 0 153
            Modulate blackness=0 | 255 119 51 153
            BrightnessContrast levels=20 | 255 153 102 153
            BrightnessContrast levels=0x-60 | 158 117 97 153
            BrightnessContrast contrast=100 | 255 0 0 153
            Contrast sharpen=true | 217 109 54 153
            SigmoidalContrast contrast=6 mid-point=30% | 245 152 64 153
            SigmoidalContrast contrast=0 | 204 102 51 153
            Colorize fill=blue blend=100,0,40 | 0 102 133 153
            Colorize fill=none opacity=0,0,0,100 | 204 102 51 0
            Tint fill=white blend=100,90,50 | 204 78 0 153
            Solarize geometry=30% | 51 153 51 153
            Solarize threshold=40% | 51 102 51 153
            BlueShift factor=1 | 166 140 128 153
            Posterize levels=2 | 255 0 0 153
            ColorMatrix matrix=0,1,1,0 | 102 204 51 153
            Recolor matrix=1,0,0,0,0,0.2,0,1,0,0,0,0,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,0,0,0,0,1 | 255 102 153 51
            Evaluate operator=Abs value=-60% | 51 51 102 153
            Evaluate operator=AddModulus value=40% | 51 204 153 153
            Evaluate operator=And value=3855 | 12 6 3 153
            Evaluate operator=Or value=3855 | 207 111 63 153
            Evaluate operator=Xor value=65535 | 51 153 204 153
            Evaluate operator=Cos value=1.25 | 255 0 128 153
            Evaluate operator=Exp value=-1 | 115 171 209 153
            Evaluate operator=InverseLog value=31 | 123 25 8 153
            Evaluate operator=LeftShift value=1 | 255 204 102 153
            Evaluate operator=RightShift value=2 | 51 26 13 153
            Evaluate operator=Mean value=40% | 153 102 77 153
            Evaluate operator=Median value=80% | 204 153 128 153
            Evaluate operator=RMS value=0 | 144 72 36 153
            Evaluate operator=Sum value=20% channel=All | 255 153 102 204
            Evaluate operator=ThresholdBlack value=26214 | 204 0 0 153
            Evaluate operator=ThresholdWhite value=26214 | 255 102 51 153
            Function function=ArcSin parameters=0.4,0.3 | 255 170 85 153
            Function function=ArcTan parameters=1.59155,0.2,1,0 | 101 64 0 153
            Function function=Sinusoid parameters=1.25,90,0.2,0.4 | 153 51 102 153
            Poly terms=0.5,2,0.2 | 133 71 56 153
            Perceptible epsilon=60% | 204 153 153 153
            Color color=#10203040 | 16 32 48 64
            Channel channel=Alpha | 153
            """)
    void aPixelChangesAsTheFormulaSays(String call, String expected) {
        float[] samples = Pictures.samples(Calls.on(rust, call));
        int[] levels = Calls.numbers(expected);
        assertEquals(levels.length, samples.length);
        for (int c = 0; c < levels.length; c++) {
            assertEquals(levels[c], samples[c] * 255, 0.51, "channel " + c);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gamma gamma=-1 | negative
            Level levels=1,2,3,4 | more numbers
            Modulate brightness=90 lightness=90 | not both
            Modulate whiteness=90 saturation=90 | two calls
            SigmoidalContrast mid-point=50% | give a contrast
            ColorMatrix matrix=1,2,3 | 3 numbers
            Evaluate operator=Divide value=0 | divide
            Evaluate operator=Log value=-1 | above -1
            Function function=ArcTan parameters=1,2,3,4,5 | 1 to 4
            Poly terms=1,1,1,1 | for each frame
            Separate channel=Black | no black channel
            ContrastStretch levels=-5 | black or white point
            CLAHE number-bins=1 | bins
            CLAHE clip-limit=0.5 | clip limit
            ColorDecisionList color-correction-collection=<a> | line 1
            ColorDecisionList color-correction-collection=<a/> | no ColorCorrection
            """)
    void aBadValueIsRefusedAtOnceWithItsCause(String call, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> Calls.on(rust, call))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Level levels=10%,90%,0.7 | Levelize levels=10%,90%,0.7
            SigmoidalContrast geometry=7x40% | SigmoidalContrast geometry=7x40% sharpen=false
            Evaluate operator=Log value=9 | Evaluate operator=InverseLog value=9
            """)
    void inversesUndoOneAnother(String there, String back) {
        assertArrayEquals(Pictures.bytes(rust), Pictures.bytes(Calls.on(Calls.on(rust, there), back)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Modulate factor=110,60,130",
                "Contrast",
                "Tint fill=orange",
                "BlueShift",
                "SepiaTone",
                "WhiteBalance",
                "CLAHE"
            })
    void inksChangeAsTheColoursThatTheyShow(String call) {
        Image rgb = Pictures.waves(Pictures.rgb(40, 30));
        Image inks = Calls.on(Layouts.inSpace(rgb, Colorspace.CMYK), call);
        assertEquals(Colorspace.CMYK, inks.colorspace());
        assertEquals(0, Pictures.distance(Calls.on(rgb, call), Layouts.inSpace(inks, Colorspace.SRGB)), 0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "Colorize fill=red, 3",
        "Colorize fill=gray, 1",
        "Tint fill=red, 3",
        "Tint fill=gray, 1",
        "SepiaTone, 3",
        "Gamma red=2, 3",
        "Modulate whiteness=50, 1",
        "CLAHE, 1"
    })
    void aGreyPictureGainsColourOnlyIfItNeedsIt(String call, int colors) {
        Image result = Calls.on(Pictures.ofBytes(Pictures.gray(1, 1), 100), call);
        assertEquals(colors, Pictures.bytes(result).length);
    }

    @Test
    void modulateWorksInTheSpaceThatTheAttributeNames() {
        Image gray = Calls.on(rust.with(Modulate.SPACE, Colorspace.HSI), "Modulate saturation=0");
        assertArrayEquals(new int[] {119, 119, 119, 153}, Pictures.bytes(gray));
        // The grey with the luminance of the colour, 0.2258.
        Image even = Calls.on(rust.with(Modulate.SPACE, Colorspace.LCHAB), "Modulate saturation=0");
        assertArrayEquals(new int[] {131, 131, 131, 153}, Pictures.bytes(even));
    }

    @Test
    void aDecisionListAppliesSlopeOffsetPowerAndSaturation() {
        String xml = """
                <ColorCorrectionCollection xmlns="urn:ASC:CDL:v1.2"><ColorCorrection>
                  <SOPNode><Slope>0.5 1 1</Slope><Offset>0 0.2 0</Offset><Power>1 1 2</Power></SOPNode>
                  <SatNode><Saturation>0.5</Saturation></SatNode>
                </ColorCorrection></ColorCorrectionCollection>""";
        // Midway between the luma, 120, and 102, 153 and 10.2.
        assertArrayEquals(new int[] {111, 137, 65, 153}, Pictures.bytes(new ColorDecisionList(xml).apply(rust)));
        assertThrows(
                IllegalArgumentException.class,
                () -> new ColorDecisionList("<!DOCTYPE a><ColorCorrection/>").apply(rust));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gaussian", "Impulse", "Laplacian", "Multiplicative", "Poisson", "Uniform"})
    void noiseKeepsTheMeanAndFollowsTheSeed(String kind) {
        Image flat = Chance.seed(Pictures.of(Pictures.gray(100, 100), (x, y, c) -> 0.5), 7);
        String call = "Evaluate value=1 operator=" + kind + "Noise";
        Image noisy = Calls.on(flat, call);
        assertTrue(Pictures.distance(flat, noisy) > 1);
        assertEquals(0.5, LevelCounts.of(noisy.pixels()).get(0).mean(), 0.01);
        assertEquals(0, Pictures.distance(noisy, Calls.on(flat, call)));
    }

    @Test
    void ditheredPostersStayNearTheMeanOfEachChannel() {
        Image flat = Pictures.of(Pictures.rgb(60, 60), (x, y, c) -> 0.2 + 0.2 * c);
        List<LevelCounts> counts =
                LevelCounts.of(Calls.on(flat, "Posterize levels=2 dither=true").pixels());
        for (int c = 0; c < 3; c++) {
            // Diffusion lets an eighth of each error, which is at most one half, die away.
            assertEquals(0.2 + 0.2 * c, counts.get(c).mean(), 0.5 / 8);
            assertEquals(3600, counts.get(c).count(0) + counts.get(c).count(255));
        }
    }

    @Test
    void clampHoldsTheNamedChannelsOfFloats() {
        Image wide = Pictures.of(Pictures.rgb(1, 1).withType(SampleType.FLOAT), (x, y, c) -> 2 * c - 1);
        assertArrayEquals(new float[] {0, 1, 1}, Pictures.samples(Calls.on(wide, "Clamp")));
        assertArrayEquals(new float[] {0, 1, 3}, Pictures.samples(Calls.on(wide, "Clamp channel=Red")));
    }

    @Test
    void separateMakesAFrameOfEachChannel() {
        List<Image> planes = Calls.on(List.of(rust.withProfile(Profiles.ICC, new byte[1])), "Separate channel=All");
        assertEquals(
                List.of(204, 102, 51, 153),
                planes.stream().map(plane -> Pictures.bytes(plane)[0]).toList());
        assertNull(planes.get(0).profile(Profiles.ICC));
    }

    @Test
    void polySumsFramesOfAnySizeAndLayout() {
        List<Image> frames = List.of(
                Pictures.ofBytes(Pictures.gray(1, 2), 20, 40),
                Pictures.ofBytes(Pictures.rgb(2, 1), 10, 20, 30, 0, 0, 100));
        assertArrayEquals(
                new int[] {20, 30, 40, 10, 10, 110, 30, 40, 50, 20, 20, 120},
                Pictures.bytes(Calls.on(frames, "Poly terms=0.5,1,1,1").get(0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Gamma gamma=1,2,3",
                "LevelColors black-point=navy channel=All",
                "Modulate hue=50",
                "Contrast",
                "Normalize channel=RA",
                "Equalize",
                "AutoGamma",
                "WhiteBalance",
                "CLAHE",
                "Colorize fill=red blend=10",
                "Tint fill=red",
                "SepiaTone",
                "BlueShift",
                "Posterize dither=true",
                "ColorMatrix matrix=2",
                "Grayscale method=RMS",
                "Colorspace colorspace=LCHuv",
                "Separate",
                "CycleColormap amount=2",
                "Poly terms=1,2 channel=Green",
                "Color"
            })
    void everyLayoutAndSpaceIsTaken(String call) {
        for (Colorspace space : List.of(Colorspace.LINEAR_GRAY, Colorspace.SRGB, Colorspace.HSL, Colorspace.CMYK)) {
            for (SampleType type : SampleType.values()) {
                Shape shape = new Shape(
                        type == SampleType.BYTE ? 1 : 9,
                        1 + type.ordinal(),
                        space.channels(),
                        type != SampleType.SHORT,
                        type);
                Image noise = Pictures.noise(shape, 4);
                Image result = Calls.on(noise.withPixels(noise.pixels(), space), call);
                assertEquals(shape.size(), result.size());
                for (float sample : Pictures.samples(result)) {
                    assertTrue(Float.isFinite(sample), space + " " + type);
                }
            }
        }
    }
}
