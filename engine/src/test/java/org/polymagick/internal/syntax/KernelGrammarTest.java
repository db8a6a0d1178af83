package org.polymagick.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.value.MagickException;

class KernelGrammarTest {
    private static double sum(Kernel kernel) {
        return IntStream.range(0, kernel.width() * kernel.height())
                .mapToDouble(i -> kernel.at(i % kernel.width(), i / kernel.width()))
                .filter(value -> !Double.isNaN(value))
                .sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "diamond | -,1,- 1,1,1 -,1,-",
                "Disk:1.5 | Square",
                "Disk:0.5 | 1",
                "Cross:1,2 | 2,-,2 -,2,- 2,-,2",
                "Peaks:1 | -,0,- 0,1,0 -,0,-",
                "Rectangle:3x2+2+1 | 3x2+2+1: 1,1,1 1,1,1",
                "Binomial | 1,2,1 2,4,2 1,2,1",
                "Sobel:90 | 1,2,1 0,0,0 -1,-2,-1",
                "Sobel:-45 | 0,-1,-2 1,0,-1 2,1,0",
                "Manhattan:1,5 | 10,5,10 5,0,5 10,5,10",
                "Chebyshev:1,4! | Chebyshev:1,20%",
                "3x1+0+0>: 1,2,3 | 3x1+0+0: 1,2,3; 1x3+0+0: 1,2,3; 3x1+2+0: 3,2,1; 1x3+0+2: 3,2,1",
                "2x1<: 1,2 | 2x1: 1,2; 2x1+1+0: 2,1; 1x2+0+1: 2,1; 1x2: 1,2",
                "Plus:1@ | Plus:1; Cross:1",
                "Blur:0x2> | Blur:0x2; Blur:0x2,90",
                "Unity;; nan,1,1,1; | 1; -,1,1,1"
            })
    void twoSpellingsGiveOneKernel(String one, String other) {
        assertEquals(Kernel.parse(other), Kernel.parse(one));
    }

    /** The counts of discs are those of Gauss's circle problem. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Disk:5 | 81", "Disk:10 | 317", "Ring:5,10 | 236", "Diamond:3 | 25", "Octagon:2 | 21", "Plus:3 | 13",
                "Binomial:3 | 4096", "Gaussian:0x2 | 1", "Blur:4x1 | 1", "Comet:0x3,90 | 1", "LoG:0x1.4 | 0",
                        "DoG:0,1,2 | 0",
                "Laplacian:5 | 0", "Laplacian:7 | 0", "Laplacian:15 | 0", "Laplacian:19 | 0", "Kirsch | 0",
                        "Compass | 0"
            })
    void theCellsAddUp(String text, double total) {
        assertEquals(total, sum(Kernel.parse(text)), 1e-9);
    }

    @Test
    void aGaussianFallsByItsFormula() {
        Kernel kernel = Kernel.parse("Gaussian:3x2");
        assertEquals(Math.exp(-5.0 / 8), kernel.at(5, 4) / kernel.at(3, 3), 1e-12);
    }

    @Test
    void freiAndChensMasksAreOrthogonal() {
        List<Kernel> masks = Kernel.parse("FreiChen:10").members();
        assertEquals(9, masks.size());
        for (Kernel one : masks) {
            for (Kernel other : masks.subList(0, masks.indexOf(one))) {
                double product = IntStream.range(0, 9)
                        .mapToDouble(i -> one.at(i % 3, i / 3) * other.at(i % 3, i / 3))
                        .sum();
                assertEquals(0, product, 1e-12);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(NamedKernel.class)
    void everyNameHasADefaultThatIsReadBack(NamedKernel name) {
        Kernel kernel = Kernel.parse(name.keyword());
        assertEquals(kernel, Kernel.parse(kernel.toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6,-,-2 | ! | 1.5,-,-0.5",
                "6,-,-2 | 2^ | 2,-,-2",
                "4,0,-4 | ! | 1,0,-1",
                "6,-,-2 | 50%,100% | 3,1,-1"
            })
    void aScaleNormalisesAndAddsThePicture(String cells, String scale, String expected) {
        assertEquals(
                Kernel.parse("3x1:" + expected), Kernel.parse("3x1:" + cells).scaled(KernelScale.parse(scale)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Disk; Dusk | position 7 of the kernel, 'Dusk' names no kernel",
                "Disk:1,2,3 | position 6 of the kernel, Disk takes radius, scale",
                "Laplacian:4 | no type 4",
                "Square:-1 | from 0",
                "Disk:2@ | only a 3x3",
                "Sobel:@> | only one",
                "Unity; 2x1: 1,x | position 15",
                "; | empty"
            })
    void aFaultIsNamed(String text, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> Kernel.parse(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(seed = "3", tries = 1500)
    void anyTextIsAKernelOrIsRefusedWithItsPosition(@ForAll long seed) {
        Random random = new Random(seed);
        String[] pieces = {"0", "1,", "3x", "2+", ".5", ",", "-", ":", ";", "@", ">", "<", "!", "%", " ", "nan", "1e99"
        };
        NamedKernel[] names = NamedKernel.values();
        StringBuilder text =
                new StringBuilder(random.nextInt(4) == 0 ? "1" : names[random.nextInt(names.length)].keyword() + ":");
        random.ints(random.nextInt(6), 0, pieces.length).forEach(i -> text.append(pieces[i]));
        try {
            Kernel kernel = Kernel.parse(text.toString());
            assertEquals(kernel, kernel.reflected().reflected());
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().startsWith("at position"), e.getMessage());
        } catch (MagickException e) {
            assertEquals(400, e.status().code());
        }
    }
}
