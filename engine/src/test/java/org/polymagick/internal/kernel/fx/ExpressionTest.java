package org.polymagick.internal.kernel.fx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.MagickException;
import org.polymagick.value.Region;
import org.polymagick.value.Status;

class ExpressionTest {
    private static final ListedImage SCENE = new ListedImage(
            List.of(
                    Pictures.ofBytes(Pictures.rgba(2, 1), 51, 102, 204, 255, 255, 0, 0, 51)
                            .with(Keys.PAGE, new Region(9, 8, 7, 6)),
                    Pictures.ofBytes(Pictures.gray(3, 1), 0, 51, 255)),
            0);

    private static double value(String text) {
        return Expression.parse(text).value(SCENE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {
                "1+2*3-4/8 $ 6.5",
                "2^3^2 $ 64",
                "-2^2 $ -4",
                "2**-1 $ 0.5",
                "1--1 $ 2",
                "-7%3 $ -1",
                "7.5%2 $ 1.5",
                "1<<3|17>>2&7 $ 12",
                "~5 $ -6",
                "!5+!0 $ 1",
                "1<2==1 $ 1",
                "0.1+0.2==0.3 $ 1",
                "2>=3||4!=4 $ 0",
                "3&&-1 $ 1",
                "0?1:0?2:3 $ 3",
                "0x1F+1e2+2K+1KiB $ 3155",
                "PI-pi+Phi^2-phi $ 1",
                "QuantumRange*QuantumScale $ 1",
                "xx=2; xx*=3; xx-=1; xx; $ 5",
                "xx=1; xx++ + xx $ 3",
                "xx=1; --xx $ 0",
                "xx=1; xx--1 $ 2",
                "xx=1; xx+(xx=5) $ 6",
                "xx=1; 0&&(xx=2); 1||(xx=3); xx $ 1",
                "Xi=1; xi=2; Xi $ 1",
                "if(0,1,2) $ 2",
                "xx=0; while(xx<5, xx++); xx $ 5",
                "xx=9; do(xx+=1, xx<5) $ 10",
                "sum=0; for(ii=1, ii<=100, sum+=ii; ii++); sum $ 5050"
            })
    void operatorsAndStatementsFollowArithmetic(String text, double expected) {
        assertEquals(expected, value(text), 1e-12);
    }

    /** The special functions are from the tables of Abramowitz and Stegun. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {
                "abs(-2)+sign(-3)+sign(0) $ 2",
                "int(-1.5)+floor(1.5)+ceil(1.2) $ 1",
                "trunc(-1.5) $ -1",
                "round(2.5) $ 3",
                "mod(-7,3) $ 2",
                "gcd(12,18) $ 6",
                "alt(3) $ -1",
                "clamp(2)+clamp(-2) $ 1",
                "max(1,2)*min(3,4) $ 6",
                "hypot(3,4)+sqrt(4)+pow(2,3) $ 15",
                "ln(exp(2))+log(1000) $ 5",
                "int(logtwo(2^29)) $ 29",
                "not(0)+not(2) $ 1",
                "asin(sin(.5))+acos(cos(.5))+atan(tan(.5)) $ 1.5",
                "asinh(sinh(-2))+acosh(cosh(3))+atanh(tanh(.5)) $ 1.5",
                "atan2(1,0)/pi $ 0.5",
                "isnan(0/0)+isnan(1) $ 1",
                "drc(.5,1) $ 1",
                "squish(0) $ 0.5",
                "sinc(.5)*pi+sinc(0) $ 3",
                "gauss(1) $ 0.241970725",
                "erf(.5) $ 0.520499878",
                "erf(-2) $ -0.995322265",
                "j0(10) $ -0.245935764",
                "j1(-10) $ -0.043472746",
                "j0(200.000000001)-j0(200) $ 0",
                "j1(200.000000001)-j1(200) $ 0",
                "jinc(1/pi) $ 0.880101171",
                "airy(0) $ 1"
            })
    void functionsFollowTheirDefinitions(String text, double expected) {
        assertEquals(expected, value(text), 1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {
                "r==0.2 $ 1",
                "u.g+s.b $ 1.2",
                "p{1,0}.a $ 0.2",
                "p[1,0].o $ 0.8",
                "k+v.a $ 1",
                "v.p{1.5,0} $ 0.6",
                "u[-1].p{9,9} $ 1",
                "ii=1; u[ii].w $ 3",
                "w+h+n+t+z $ 13",
                "page.width-page.y $ 3",
                "image.resolution.x $ 72",
                "v.printsize.x*72 $ 3",
                "hue*360 $ 220",
                "saturation $ 0.6",
                "lightness $ 0.5",
                "p{1,0}.luma $ 0.212656",
                "p{1,0} $ 0.212656",
                "mean.r $ 0.6",
                "mean $ 0.4",
                "v.maxima-minima.a $ 0.8",
                "v.median $ 0.2",
                "standard_deviation.r^2 $ 0.32",
                "mean.saturation $ 0.8",
                "yellow.hue*6 $ 1",
                "#336699.g $ 0.4",
                "rgba(0,0,0,0.2).a $ 0.2",
                "gray(20%) $ 0.2",
                "tan.r*255+tan(0) $ 210"
            })
    void symbolsReadTheFrames(String text, double expected) {
        assertEquals(expected, value(text), 2e-5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '$',
            value = {
                "1+ $ 3 $ expected a value",
                "(1+2 $ 5 $ expected ')'",
                "2 3 $ 3 $ expected an operator",
                "1 @ 2 $ 3 $ '@'",
                "1+sqr(2) $ 3 $ did you mean 'sqrt'",
                "width=1; widht $ 10 $ did you mean 'width'",
                "max(1) $ 1 $ takes 2",
                "w=3 $ 1 $ built in",
                "xx+=1 $ 1 $ no value",
                "u.q $ 3 $ a channel",
                "p{1} $ 4 $ expected ','",
                "1+u[2] $ 3 $ no image 2",
                "#12 $ 1 $ #12"
            })
    void aFaultIsNamedWithItsPosition(String text, int position, String cause) {
        String message =
                assertThrows(IllegalArgumentException.class, () -> value(text)).getMessage();
        assertTrue(message.startsWith("at position " + position + " ") && message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "i+", "i^", "abs(", "1?1:", "xx=", "u[", "p{1,"})
    void depthIsBounded(String piece) {
        assertEquals(
                400,
                assertThrows(MagickException.class, () -> value(piece.repeat(9000) + "1"))
                        .status()
                        .code());
    }

    @Test
    void aLongSumIsWithinTheBound() {
        assertEquals(900, value("i" + "+a".repeat(900)));
    }

    @Test
    void anEndlessLoopIsStopped() {
        Image endless = Expression.parse("while(1,1)").render(SCENE.frames(), Channels.DEFAULT, null);
        assertTrue(Fault.LIMIT.is(assertThrows(MagickException.class, () -> Pictures.samples(endless))));
        Thread.currentThread().interrupt();
        try {
            assertTrue(Fault.CANCELLED.is(assertThrows(MagickException.class, () -> value("while(1,1)"))));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void constantsAreFoldedAndDeadBranchesReadNothing() {
        Compilation compilation = new Compilation(SCENE, new Dice(0), true);
        Program program = compilation.compile(Parser.parse("w > 1 ? sqrt(w * 8) : p{1,1}"), Aspect.RED);
        assertEquals(4, assertInstanceOf(Step.Constant.class, program.step()).value());
        assertEquals(Set.of(), compilation.stored());
    }

    @Test
    void debugReportsItsArgument() {
        Status status = Pictures.warnings(() -> assertEquals(4, value("1+debug(3)")));
        assertTrue(status.message().endsWith("saw 3"), status.message());
    }

    private record Term(String text, DoubleUnaryOperator value) {}

    private static Term term(Random random, int depth) {
        if (depth == 0) {
            int number = random.nextInt(9);
            return random.nextBoolean() ? new Term("i", i -> i) : new Term("" + number, i -> number);
        }
        Term left = term(random, random.nextInt(depth));
        Term right = term(random, random.nextInt(depth));
        DoubleUnaryOperator a = left.value();
        DoubleUnaryOperator b = right.value();
        String x = "(" + left.text() + ")";
        String y = "(" + right.text() + ")";
        return switch (random.nextInt(4)) {
            case 0 -> new Term(x + "-" + y + "*2", i -> a.applyAsDouble(i) - b.applyAsDouble(i) * 2);
            case 1 -> new Term(x + "%7", i -> a.applyAsDouble(i) % 7);
            case 2 -> new Term(x + "%2?" + y + ":-i", i -> a.applyAsDouble(i) % 2 != 0 ? b.applyAsDouble(i) : -i);
            default -> new Term("max(" + x + "," + y + ")", i -> Math.max(a.applyAsDouble(i), b.applyAsDouble(i)));
        };
    }

    @Property(seed = "7", tries = 200)
    void aRandomTreeGivesWhatJavaComputesInEveryLane(@ForAll long seed) {
        Term term = term(new Random(seed), 6);
        Image canvas = Pictures.waves(Pictures.gray(300, 1).withType(SampleType.FLOAT));
        float[] samples =
                Pictures.samples(Expression.parse(term.text()).render(List.of(canvas), Channels.DEFAULT, null));
        for (int i = 0; i < samples.length; i++) {
            assertEquals(term.value().applyAsDouble(i), samples[i], 0.01, term.text());
        }
    }

    @Property(seed = "8", tries = 3000)
    void anyTextIsAnExpressionOrIsRefusedWithItsPosition(@ForAll long seed) {
        Random random = new Random(seed);
        String[] pieces =
                "u v p 1 .5 xx xx= ( ) [ ] { } , ; . + - -- ^ ? : && r mean page image rgb( max( rand() # 0x e \0"
                        .split(" ", -1);
        String text = random.ints(1 + random.nextInt(7), 0, pieces.length)
                .mapToObj(i -> pieces[i])
                .collect(Collectors.joining());
        try {
            ListedImage seeded = new ListedImage(
                    SCENE.frames().stream().map(frame -> Chance.seed(frame, 1)).toList(), 0);
            assertEquals(
                    Expression.parse(text).value(seeded),
                    Expression.parse("(" + text + ")").value(seeded),
                    text);
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().startsWith("at position"), e.getMessage());
        }
    }
}
