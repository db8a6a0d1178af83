package org.polymagick.internal.argv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.catalog.Catalog;

/** Which words are chosen. That they give a call's picture is tested with the Studio's scripts. */
class CallWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Flip                                  | -flip
            Resize geometry=50%                   | -resize 50%
            Blur geometry=0x2 channel=R           | -channel R -blur 0x2 +channel
            Negate gray=true                      | +negate
            Opaque color=red fill=navy            | -fill navy -opaque red +fill
            Crop geometry=4x3+1+2!                | -crop 4x3+1+2!
            Annotate text=Hi geometry=+1+2 fill=red | -fill red -annotate +1+2 Hi +fill
            Crop geometry=50%                     | -call Crop geometry=50%
            Resize geometry=50% support=2         | -call Resize geometry=50% support=2
            Posterize levels=4                    | -call Posterize levels=4
            Fx expression=5%w                     | -call Fx expression=5%w
            Clut image=a.png                      | -call Clut image=a.png
            """)
    void anOptionOfImageMagickIsUsedOnlyWhereItMeansTheSame(String call, String expected) {
        String[] words = call.split(" ", -1);
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i++) {
            String[] sides = words[i].split("=", 2);
            values.put(sides[0], sides[1]);
        }

        assertEquals(expected, String.join(" ", CallWords.of(Catalog.operator(words[0]), values)));
    }
}
