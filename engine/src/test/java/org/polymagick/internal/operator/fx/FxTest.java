package org.polymagick.internal.operator.fx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.fx.Expression;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.VirtualPixel;

class FxTest {
    private static final Image RAMP = Pictures.ofBytes(Pictures.gray(3, 1), 10, 20, 30);
    private static final Image PIXEL = Pictures.ofBytes(Pictures.rgba(1, 1), 10, 20, 30, 40);

    private static Image fx(String text, Image... frames) {
        return new Fx(Expression.parse(text), Channels.DEFAULT, null)
                .produce(List.of(frames))
                .get(0);
    }

    private static String levels(Image image) {
        return Arrays.stream(Pictures.bytes(image)).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {
                "1-u $ 245 235 225",
                "p{w-1-i,j} $ 30 20 10",
                "p[-1,0]+u $ 20 30 50",
                "p[0.5,0] $ 15 25 30",
                "u-mean $ 0 0 10",
                "(i-1)/0 $ 0 0 255",
                "xx=0; i==1 ? xx=1 : 0; xx $ 0 255 0",
                "xx=0; while(xx<i, xx++); xx/5 $ 0 51 102",
                "white*u[i].b $ 10 30 30",
                "i==1?red:u $ 10 10 10 255 0 0 30 30 30",
                "v $ 10 20 30 10 20 30 10 20 30"
            })
    void aGreyPictureStaysGreyUnlessTheValueHasColour(String text, String expected) {
        assertEquals(expected, levels(fx(text, RAMP, PIXEL)));
    }

    @Test
    void onlyTheChosenChannelsChange() {
        assertEquals("245 235 225 40", levels(fx("1-u", PIXEL)));
        Fx some = new Fx(Expression.parse("channel(b,0,0,1-u)"), Channels.parse("RA"), null);
        assertEquals("30 20 30 215", levels(some.produce(List.of(PIXEL)).get(0)));
        Fx alpha = new Fx(Expression.parse("i/5"), Channels.parse("Alpha"), null);
        assertEquals("10 0 20 51 30 102", levels(alpha.produce(List.of(RAMP)).get(0)));
        assertEquals(
                "245 235 225 215",
                levels(fx("1-u", Pictures.ofBytes(Pictures.rgb(1, 1).withColors(4), 10, 20, 30, 40))));
    }

    @Test
    void edgesFollowTheVirtualPixel() {
        Fx rolled = new Fx(Expression.parse("p[1,0]"), Channels.DEFAULT, VirtualPixel.TILE);
        assertEquals("20 30 10", levels(rolled.produce(List.of(RAMP)).get(0)));
    }

    @Test
    void randomNumbersAreUniformAndFollowTheSeedOnAnyNumberOfThreads() {
        Image canvas = Chance.seed(Pictures.waves(Pictures.rgb(300, 200)), 1);
        Supplier<float[]> work = () -> Pictures.samples(fx("abs(rand()-rand())", canvas));
        float[] samples = new Job(Limits.DEFAULT, 1).run(work);
        assertArrayEquals(samples, new Job(Limits.DEFAULT, 4).run(work));
        assertEquals(
                1.0 / 3,
                IntStream.range(0, samples.length)
                        .mapToDouble(i -> samples[i])
                        .average()
                        .orElseThrow(),
                0.005);
        assertTrue(Pictures.distance(fx("rand()", canvas), fx("rand()", Chance.seed(canvas, 2))) > 90);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {
                "red<=>blue $ 30 20 10 40",
                "Red=>Green, g=>b $ 10 10 20 40",
                "alpha=20% 0=257 $ 1 20 30 51",
                "red; green; alpha $ 10/20/40",
                "blue,red $ 30 10 30 40",
                "| gray=>alpha $ 10 20 30 10",
                "b=>gray $ 30 30 30 40",
                "| 0; r=0 $ 10 20 30/0 10 10 0 20 20 0 30 30"
            })
    void channelsAreMoved(String script, String expected) {
        List<Image> results = new ChannelFx(script, Channels.ALL).produce(List.of(PIXEL, RAMP));
        assertEquals(expected, results.stream().map(FxTest::levels).collect(Collectors.joining("/")));
    }

    @Test
    void movesReachOnlyTheChosenChannels() {
        assertEquals(
                "30 20 30 40",
                levels(new ChannelFx("r<=>b", Channels.parse("R"))
                        .produce(List.of(PIXEL))
                        .get(0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {"red=>purple $ position 6", "red=half $ position 5", "r;;g $ position 3", "k $ CMYK"})
    void aBadMoveIsNamed(String script, String cause) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> new ChannelFx(script, Channels.ALL).produce(List.of(PIXEL)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void anyScriptMakesImagesOrIsRefusedWithItsPosition() {
        Random random = new Random(9);
        String[] pieces = {"r ", "g ", "a ", "gray ", "3 ", "<=>", "=>", "=", "50% ", ",", ";", "|", "<"};
        for (int i = 0; i < 2000; i++) {
            String script = random.ints(random.nextInt(8), 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining());
            try {
                for (Image image : new ChannelFx(script, Channels.ALL).produce(List.of(PIXEL, RAMP))) {
                    assertEquals(image.width() * image.shape().channels(), Pictures.bytes(image).length);
                }
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().startsWith("at position"), script + ": " + e.getMessage());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {
                "0 $ %[fx:u[1].w/n] $ 1.5", "1 $ %[fx:t+w+u.w] $ 5", "0 $ %[pixel:u] $ srgba(10,20,30,0.156863)",
                "1 $ %[pixel:p{2,0}] $ gray(30)", "1 $ %[pixel:red] $ srgb(255,0,0)",
                        "1 $ %[pixel:0.25] $ gray(25.0004%)",
                "0 $ %[hex:u] $ 0A141E28", "1 $ %[hex:s] $ 0A0A0A"
            })
    void escapesGiveValuesAndColours(int index, String format, String expected) {
        assertEquals(expected, Escapes.template(format).textFor(new ListedImage(List.of(PIXEL, RAMP), index)));
    }
}
