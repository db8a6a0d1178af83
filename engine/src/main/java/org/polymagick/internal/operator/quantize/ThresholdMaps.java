package org.polymagick.internal.operator.quantize;

import java.util.List;
import org.polymagick.internal.kernel.quantize.ThresholdMap;
import org.polymagick.internal.text.Names;

/** The threshold maps by ImageMagick's names. A table gives the tone at which each pixel of its output turns light. */
final class ThresholdMaps {
    private static final List<String> NAMES =
            List.of(("threshold checks o2x2 o3x3 o4x4 o8x8 h4x4a h6x6a h8x8a h4x4o h6x6o "
                            + "h8x8o h16x16o c5x5b c5x5w c6x6b c6x6w c7x7b c7x7w")
                    .split(" ", -1));

    private static final String UPRIGHT_8 = """
             7 21 33 43 36 19  9  4
            16 27 51 55 49 29 14 11
            31 47 57 61 59 45 35 23
            41 53 60 64 62 52 40 38
            37 44 58 63 56 46 30 22
            15 28 48 54 50 26 17 10
             8 18 34 42 32 20  6  2
             5 13 25 39 24 12  3  1
            """;

    private static final String UPRIGHT_16 = """
              4  12  24  44  72 100 136 152 150 134  98  70  42  23  11   3
              7  16  32  52  76 104 144 160 158 142 102  74  50  31  15   6
             19  27  40  60  92 132 168 180 178 166 130  90  58  39  26  18
             36  48  56  80 124 176 188 204 203 187 175 122  79  55  47  35
             64  68  84 116 164 200 212 224 223 211 199 162 114  83  67  63
             88  96 112 156 192 216 232 240 239 231 214 190 154 111  95  87
            108 120 148 184 208 228 244 252 251 243 226 206 182 147 119 107
            128 140 172 196 219 235 247 256 255 246 234 218 194 171 139 127
            126 138 170 195 220 236 248 253 254 245 233 217 193 169 137 125
            106 118 146 183 207 227 242 249 250 241 225 205 181 145 117 105
             86  94 110 155 191 215 229 238 237 230 213 189 153 109  93  85
             62  66  82 115 163 198 210 221 222 209 197 161 113  81  65  61
             34  46  54  78 123 174 186 202 201 185 173 121  77  53  45  33
             20  28  37  59  91 131 167 179 177 165 129  89  57  38  25  17
              8  13  29  51  75 103 143 159 157 141 101  73  49  30  14   5
              1   9  21  43  71  99 135 151 149 133  97  69  41  22  10   2
            """;

    private static final String CIRCLE_7 = """
             3  9 18 28 17  8  2
            10 24 33 39 32 23  7
            19 34 44 48 43 31 16
            25 40 45 49 47 38 27
            20 35 41 46 42 30 15
            11 21 36 37 29 22  6
             4 12 13 26 14  5  1
            """;

    private ThresholdMaps() {}

    static ThresholdMap named(String name) {
        return switch (Names.key(name)) {
            case "threshold", "1x1" -> ThresholdMap.dispersed(1);
            case "checks", "2x1" -> angled("1", "2");
            case "o2x2", "2x2" -> ThresholdMap.dispersed(2);
            case "o3x3", "3x3" -> ThresholdMap.of("3 7 4 / 6 1 9 / 2 8 5");
            case "o4x4", "4x4" -> ThresholdMap.dispersed(4);
            case "o8x8", "8x8" -> ThresholdMap.dispersed(8).transposed();
            case "h4x4a", "4x1" -> angled("4 2 / 3 1", "7 5 / 8 6");
            case "h6x6a", "6x1" -> angled("14 13 10 / 16 18 12 / 15 17 11", "8 2 3 / 7 1 4 / 9 6 5");
            case "h8x8a", "8x1" ->
                angled(
                        "13 7 8 14 / 6 1 3 9 / 5 2 4 10 / 16 12 11 15",
                        "17 21 22 18 / 28 31 29 23 / 27 32 30 24 / 20 26 25 19");
            case "h4x4o" -> ThresholdMap.of("7 13 11 4 / 12 16 14 8 / 10 15 6 2 / 5 9 3 1");
            case "h6x6o" ->
                ThresholdMap.of("7 17 27 14 9 4 / 21 29 33 31 18 11 / 24 32 36 34 25 22 / "
                        + "19 30 35 28 20 10 / 8 15 26 16 6 2 / 5 13 23 12 3 1");
            case "h8x8o" -> ThresholdMap.of(UPRIGHT_8);
            case "h16x16o" -> ThresholdMap.of(UPRIGHT_16);
            case "c5x5b", "c5x5" ->
                ThresholdMap.of("1 21 16 15 4 / 5 17 20 19 14 / 6 21 25 24 12 / 7 18 22 23 11 / 2 8 9 10 3");
            case "c5x5w" ->
                ThresholdMap.of("25 21 10 11 22 / 20 9 6 7 12 / 19 5 1 2 13 / 18 8 4 3 14 / 24 17 16 15 23");
            case "c6x6b", "c6x6" ->
                ThresholdMap.of("1 5 14 13 12 4 / 6 22 28 27 21 11 / 15 29 35 34 26 20 / "
                        + "16 30 36 33 25 19 / 7 23 31 32 24 10 / 2 8 17 18 9 3");
            case "c6x6w" -> named("c6x6b").inverted();
            case "c7x7b", "c7x7" -> ThresholdMap.of(CIRCLE_7);
            case "c7x7w" -> named("c7x7b").inverted();
            default ->
                throw new IllegalArgumentException("there is no threshold map '" + name + "'"
                        + Names.suggestion(name, NAMES, "; use one of " + String.join(", ", NAMES)));
        };
    }

    private static ThresholdMap angled(String first, String second) {
        return ThresholdMap.of(first).angled(ThresholdMap.of(second));
    }
}
