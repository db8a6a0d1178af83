package org.polymagick.internal.codec.miff;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Colorimetry;
import org.polymagick.internal.image.Colorimetry.Chromaticity;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.TileMap;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Dispose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Orientation;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

/** Carries attributes and properties between an image and a header. */
final class MiffAttributes {
    /** Stands before the URL-encoded name of a property that would otherwise break the header or change its meaning. */
    private static final String PROTECTED = "property:";

    /** Keywords that describe the file, or that ImageMagick derives and which go stale. They are not properties. */
    private static final Pattern RESERVED = Pattern.compile(
            "(?i)id|version|class|colors|matte|alpha-trait|columns|rows|depth|type|colorspace"
                    + "|compression|quality|packets|endian|units|resolution|page|scene|iterations|delay|ticks-per-second|dispose|gravity|orientation"
                    + "|(background|border|matte|alpha)-color|mattecolor|gamma|rendering-intent|(red|green|blue)-primary|white-point|montage|signature"
                    + "|tile-offset|pixel-intensity|number-(meta-)?channels|channel-mask|(color-)?profile([-:].*)?|(quantum|date|exif|property):.*");

    private MiffAttributes() {}

    static void describe(Image image, MiffHeader header) {
        Attributes given = image.attributes();
        Map<String, Key<?>> keys = new LinkedHashMap<>();
        keys.put("units", Keys.UNITS);
        keys.put("resolution", Keys.DENSITY);
        keys.put("page", Keys.PAGE);
        keys.put("scene", Keys.SCENE);
        keys.put("iterations", Keys.ITERATIONS);
        keys.put("delay", Keys.DELAY);
        keys.put("dispose", Keys.DISPOSE);
        keys.put("gravity", Keys.GRAVITY);
        keys.put("orientation", Keys.ORIENTATION);
        keys.put("white-point", Colorimetry.WHITE_POINT);
        keys.put("red-primary", Colorimetry.RED_PRIMARY);
        keys.put("green-primary", Colorimetry.GREEN_PRIMARY);
        keys.put("blue-primary", Colorimetry.BLUE_PRIMARY);
        keys.put("background-color", Keys.BACKGROUND);
        keys.put("border-color", Keys.BORDER_COLOR);
        keys.put("matte-color", Keys.MATTE_COLOR);
        keys.forEach((keyword, key) -> header.add(keyword, given.has(key) ? given.find(key) : null));
        TileMap tiles = TileMap.of(image);
        header.add("montage", tiles == null ? null : tiles.firstTile());
        image.get(Keys.PROPERTIES).forEach((name, text) -> {
            boolean safe =
                    name.matches("[A-Za-z][\\w:.-]*") && !RESERVED.matcher(name).matches();
            header.add(safe ? name : PROTECTED + URLEncoder.encode(name, StandardCharsets.UTF_8), text);
        });
    }

    static Image apply(MiffHeader header, List<String> tileNames, Image bare) {
        Image image = bare;
        for (Map.Entry<String, String> entry : header.entries()) {
            try {
                image = entry.getKey().equalsIgnoreCase("montage")
                                && !entry.getValue().isEmpty()
                        ? TileMap.attach(image, page(Geometry.parse(entry.getValue())), tileNames)
                        : apply(header, entry.getKey(), entry.getValue(), image);
            } catch (IllegalArgumentException e) {
                Fault.CORRUPT.warn("the MIFF header's " + entry.getKey() + " was ignored: " + e.getMessage());
            }
        }
        return image;
    }

    private static Image apply(MiffHeader header, String keyword, String text, Image image) {
        return switch (keyword.toLowerCase(Locale.ROOT)) {
            case "units" -> image.with(Keys.UNITS, MiffHeader.keyword(text.replace("-", ""), Units.values()));
            case "resolution" ->
                image.with(Keys.DENSITY, Geometry.parse(text).width(0) > 0 ? Density.parse(text) : null);
            case "page" -> image.with(Keys.PAGE, page(Geometry.parse(text)));
            case "scene" -> image.with(Keys.SCENE, Integer.valueOf(text));
            case "iterations" -> image.with(Keys.ITERATIONS, Integer.valueOf(text));
            case "delay" ->
                image.with(Keys.DELAY, (int) Math.round(
                        Integer.parseInt(text) * 100.0 / Math.max(1, header.count("ticks-per-second", 100))));
            case "dispose" -> image.with(Keys.DISPOSE, MiffHeader.keyword(text, Dispose.values()));
            case "gravity" -> image.with(Keys.GRAVITY, MiffHeader.keyword(text, Gravity.values()));
            case "orientation" -> image.with(Keys.ORIENTATION, MiffHeader.keyword(text, Orientation.values()));
            case "gamma" -> image.with(Colorimetry.GAMMA, gamma(Decimals.parse(text)));
            case "white-point" -> image.with(Colorimetry.WHITE_POINT, Chromaticity.parse(text));
            case "red-primary" -> image.with(Colorimetry.RED_PRIMARY, Chromaticity.parse(text));
            case "green-primary" -> image.with(Colorimetry.GREEN_PRIMARY, Chromaticity.parse(text));
            case "blue-primary" -> image.with(Colorimetry.BLUE_PRIMARY, Chromaticity.parse(text));
            case "background-color" -> image.with(Keys.BACKGROUND, Color.parse(text));
            case "border-color" -> image.with(Keys.BORDER_COLOR, Color.parse(text));
            case "matte-color", "mattecolor", "alpha-color" -> image.with(Keys.MATTE_COLOR, Color.parse(text));
            default ->
                keyword.startsWith(PROTECTED)
                        ? image.withProperty(
                                URLDecoder.decode(keyword.substring(PROTECTED.length()), StandardCharsets.UTF_8), text)
                        : RESERVED.matcher(keyword).matches() ? image : image.withProperty(keyword, text);
        };
    }

    private static Region page(Geometry page) {
        return new Region((int) page.width(0), (int) page.height(0), (int) page.x(0), (int) page.y(0));
    }

    /** Old versions wrote 0 or 1 for a gamma that they did not know; today the colour space says what is linear. */
    private static @Nullable Double gamma(double stated) {
        return stated == 0 || stated == 1 ? null : stated;
    }
}
