package org.polymagick.internal.operator.distort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.testing.Calls.apply;
import static org.polymagick.testing.Calls.refusal;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Filter;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Region;

class DistortTest {
    private static final String CORNERS = "10,10,12.5,8.5 50,10,47.5,14.5 50,30,52.5,33.5 10,30,7.5,28.5";

    /** A 60x40 picture whose red and green are its own coordinates, in hundreds, so a pixel tells where it came from. */
    static Image coordinates() {
        return Pictures.of(Pictures.rgb(60, 40).computed(), (x, y, c) -> ((c == 0 ? x : y) + 0.5) / 100);
    }

    /** Checks where the pixel with that centre on the canvas came from. */
    static void assertSource(double u, double v, Image result, double x, double y) {
        int column = (int) (x - result.page().x());
        int row = (int) (y - result.page().y());
        int at = 3 * (row * result.width() + column);
        float[] samples = Pictures.samples(result);
        assertArrayEquals(new double[] {u, v}, new double[] {100 * samples[at], 100 * samples[at + 1]}, 0.08);
    }

    private static Image distort(Image image, String method, String points, boolean bestFit) {
        return apply(image, "Distort", "method", method, "points", points, "best-fit", bestFit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Affine                | 0,0,3,4                           | 20.5 | 20.5 | 17.5   | 16.5
            Affine                | 0,0,0,0 10,0,20,0                 | 20.5 | 20.5 | 10.25  | 10.25
            Perspective           | 0,0,0,0 10,0,20,0 0,10,0,10       | 20.5 | 20.5 | 10.25  | 20.5
            RigidAffine           | 20,20,30,10 30,20,30,30           | 32.5 | 25.5 | 30.5   | 17.5
            AffineProjection      | 2,0,1,1,3,4                       | 40.5 | 20.5 | 10.5   | 16.5
            SRT                   | 90                                | 35.5 | 22.5 | 32.5   | 14.5
            SRT                   | 2,0                               | 35.5 | 22.5 | 32.75  | 21.25
            SRT                   | 10,10,180                         | 4.5  | 2.5  | 15.5   | 17.5
            SRT                   | 10,10,2,0                         | 20.5 | 20.5 | 15.25  | 15.25
            SRT                   | 10,10,2,4,90                      | 2.5  | 20.5 | 15.25  | 11.875
            SRT                   | 10,10,0.5,0,20,20                 | 25.5 | 22.5 | 21     | 15
            SRT                   | 10,10,2,1,0,20,20                 | 25.5 | 22.5 | 12.75  | 12.5
            PerspectiveProjection | 1,0,0,0,1,0,0.01,0                | 20.5 | 10.5 | 25.786 | 13.208
            Barrel                | 0,0,0.2                           | 36.5 | 20.5 | 35.624 | 20.433
            Barrel                | 0,0.5,0,1,20.5,20.5               | 30.5 | 20.5 | 31.75  | 20.5
            Barrel                | 0,0,0,1,0,0,0,0.5                 | 40.5 | 30.5 | 40.5   | 25.25
            BarrelInverse         | 0,0.5,0,1,20.5,20.5               | 30.5 | 20.5 | 29.389 | 20.5
            Shepards              | 8.5,20,10.5,20.5 44,20,40.5,20.5  | 20.5 | 20.5 | 19.6   | 20
            Arc                   | 90,0,100,60                       | 0.5  | -80.5 | 30.237 | 19.498
            Polar                 | 20,0,30.5,20.5                    | 40.5 | 20.5 | 45     | 20
            DePolar               | 20,0,30,20,-0.5,59.5              | 30.5 | 20.5 | 35.125 | 28.877
            Cylinder2Plane        | 90                                | 50.5 | 30.5 | 48.813 | 29.252
            Plane2Cylinder        | 90                                | 45.5 | 25.5 | 47.045 | 26.326
            Resize                | 30,10                             | 10.5 | 4.5  | 21     | 18
            """)
    void aPixelComesFromWhereTheFormulaSays(String method, String points, double x, double y, double u, double v) {
        assertSource(u, v, distort(coordinates(), method, points, false), x, y);
    }

    @ParameterizedTest
    @CsvSource({"Perspective,", "BilinearForward,", "BilinearReverse,", "Polynomial, 1.5"})
    void fourControlPointsAreMetExactly(String method, String order) {
        Image result = distort(coordinates(), method, order == null ? CORNERS : order + " " + CORNERS, false);
        assertSource(10, 10, result, 12.5, 8.5);
        assertSource(50, 30, result, 52.5, 33.5);
    }

    @Test
    void aForwardBilinearAlsoTurnsAndMirrors() {
        Image result = distort(
                coordinates(), "Bilinear", "10,10,5.5,5.5 50,10,5.5,35.5 50,30,25.5,30.5 10,30,25.5,10.5", false);
        assertSource(30, 20, result, 15.5, 20.5);
    }

    @Test
    void aFifthOrderPolynomialIsFoundFromPointsFarFromTheOrigin() {
        double[] points = new double[4 * 36];
        for (int i = 0; i < 36; i++) {
            double x = 3000 + 100 * (i % 6);
            double y = 2000 + 100 * Math.floorDiv(i, 6);
            System.arraycopy(
                    new double[] {Math.pow(x / 1000, 3) * Math.pow(y / 1000, 2), 0, x, y}, 0, points, 4 * i, 4);
        }
        Surface surface = Surface.fit(5, new PointList(points, 4), 2, 0);
        assertEquals(3.25 * 3.25 * 3.25 * 2.25 * 2.25, surface.at(3250, 2250), 1e-8);
        assertEquals(3 * 3.25 * 3.25 * 2.25 * 2.25 / 1000, surface.slopeAcross(3250, 2250), 1e-8);
        assertEquals(3.25 * 3.25 * 3.25 * 2 * 2.25 / 1000, surface.slopeDown(3250, 2250), 1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SRT                   | 0,0,2,0            | 122x82-1-1
            PerspectiveProjection | 1,0,0,0,1,0,0.01,0 | 39x42-1-1
            Polar                 | 0                  | 42x42-21-21
            DePolar               | 0                  | 63x20+0+0
            Arc                   | 180,0,50,20        | 102x52-51-51
            Cylinder2Plane        | 90                 | 77x57+0+0
            Plane2Cylinder        | 90                 | 48x40+0+0
            """)
    void bestFitHoldsTheWholePicture(String method, String points, String page) {
        assertEquals(page, distort(coordinates(), method, points, true).page().toString());
    }

    @Test
    void onlyBestFitCountsThePageOffset() {
        Region page = new Region(100, 100, 7, 9);
        assertSource(10.5, 10.5, distort(coordinates().with(Keys.PAGE, page), "Affine", "0,0,0,0", true), 17.5, 19.5);
        Image plain = distort(coordinates().with(Keys.PAGE, page), "SRT", "180", false);
        assertSource(49.5, 29.5, plain, 10.5, 10.5);
        assertEquals(page.at(0, 0), plain.page());
    }

    @Test
    void aMethodWithNoBestFitSaysSo() {
        assertEquals(
                310,
                Pictures.warnings(() -> distort(coordinates(), "Barrel", "0,0,0.1", true))
                        .code());
    }

    @Test
    void theViewportAndTheScaleChooseWhatIsComputed() {
        Image image = coordinates()
                .with(Viewport.VIEWPORT, Geometry.parse("20x10+5+8"))
                .with(Viewport.SCALE, 2.0);
        Image result = distort(image, "SRT", "0", false);
        assertEquals(new Region(40, 20, 10, 16), result.page());
        assertSource(10.25, 10.25, result, 20.5, 20.5);
    }

    @Test
    void aHigherPowerLeavesAPlaceToItsNearestPoint() {
        Image image = coordinates().with(InverseDistance.POWER, 4.0);
        assertSource(
                20.5 + (16 * -2 + 3.5) / 17,
                20,
                distort(image, "Shepards", "8.5,20,10.5,20.5 44,20,40.5,20.5", false),
                20.5,
                20.5);
    }

    @Test
    void shrinkingAveragesUnlessTheFilterIsPoint() {
        Image stripes = Pictures.of(Pictures.gray(60, 40), (x, y, c) -> x % 2);
        assertEquals(128, Pictures.pixel(distort(stripes, "Resize", "20,40", false), 10, 20)[0], 8);
        Image pointed =
                stripes.with(FilterCurve.FILTER, Filter.POINT).with(Sampling.INTERPOLATE, Interpolation.NEAREST);
        assertEquals(255, Pictures.pixel(distort(pointed, "Resize", "20,40", false), 10, 20)[0]);
    }

    @Test
    void aTinyRepeatingPictureAveragesToItsMean() {
        Image halves = Pictures.of(Pictures.gray(10, 10), (x, y, c) -> x < 5 ? 0 : 1);
        Image result = apply(halves, "Distort", "method", "SRT", "points", "0.00416666667,0", "virtual-pixel", "Tile");
        assertEquals(128, Pictures.pixel(result, 3, 3)[0], 16);
    }

    @Test
    void farBeyondACornerLiesTheCornersPixel() {
        assertSource(59.5, 0.5, distort(coordinates(), "SRT", "0.01,0", false), 50.5, 5.5);
    }

    @Test
    void theSkyHasTheMatteColourAndTheGroundRepeats() {
        Image white = Pictures.of(Pictures.gray(60, 40), (x, y, c) -> 1).with(Keys.MATTE_COLOR, Color.parse("blue"));
        // The sides meet at y = 10.
        Image result = apply(
                white,
                "Distort",
                "method",
                "Perspective",
                "virtual-pixel",
                "Tile",
                "points",
                "0,0,15,25 60,0,45,25 60,40,60,40 0,40,0,40");
        assertArrayEquals(new int[] {0, 0, 255}, Pictures.pixel(result, 30, 9));
        assertArrayEquals(new int[] {255, 255, 255}, Pictures.pixel(result, 3, 10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Affine                | 1,2,3                        | sourceX,sourceY,x,y
            Affine                | 0,0,0,0 1,1,1,1 2,2,2,2      | lie on a line
            RigidAffine           | 1,1,2,2 1,1,5,5              | coincide
            SRT                   | 1,2,3,4,5,6,7,8              | x,y,scale,angle
            SRT                   | 0,10                         | flattens
            AffineProjection      | 1,0,0,1                      | sx,rx,ry,sy,tx,ty
            PerspectiveProjection | 1,0,0,0,1,0,-0.1,0           | distort:viewport
            Polynomial            | 2.5,0,0,0,0                  | 1, 1.5, 2
            Polynomial            | 2,0,0,0,0                    | 6 or more
            Arc                   | -5                           | above 0
            Polar                 | 1,2,3                        | innerRadius
            DePolar               | 5,5                          | no ring
            Barrel                | 1,2                          | A,B,C
            Plane2Cylinder        | 180                          | between 0 and 180
            Resize                | 0,5                          | 1 or more
            """)
    void wrongPointsAreRefusedWithWhatIsAccepted(String method, String points, String hint) {
        String message = refusal(coordinates(), "Distort", "method", method, "points", points, "best-fit", true);
        assertTrue(message.contains(hint), message);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "1, true", "3, true", "4, false", "4, true"})
    void aFlatPictureStaysFlatInEveryLayoutAndSize(int colors, boolean alpha) {
        for (int width : new int[] {1, 90}) {
            Image flat = Pictures.of(new Shape(width, 1, colors, alpha, SampleType.BYTE), (x, y, c) -> (c + 1) / 5.0);
            for (String call :
                    List.of("SRT 0.3,20", "Arc 90", "Polar 0", "DePolar 0", "Barrel 0,0,0.001", "Resize 3,2")) {
                int[] samples = Pictures.bytes(
                        distort(flat, call.substring(0, call.indexOf(' ')), call.substring(call.indexOf(' ')), false));
                for (int i = 0; i < samples.length; i++) {
                    assertEquals(51 * (i % flat.shape().channels() + 1), samples[i], call);
                }
            }
        }
    }

    @Test
    void theThreadCountChangesNothing() {
        Supplier<float[]> work =
                () -> Pictures.samples(distort(Pictures.noise(Pictures.rgba(260, 200), 1), "Polar", "0", false));
        assertArrayEquals(new Job(Limits.DEFAULT, 1).run(work), new Job(Limits.DEFAULT, 4).run(work));
    }
}
