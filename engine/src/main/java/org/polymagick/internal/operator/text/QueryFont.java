package org.polymagick.internal.operator.text;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.font.FontEntry;
import org.polymagick.internal.kernel.font.FontLibrary;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.text.Names;

/**
 * Gives each font's name, description, family, style, stretch, weight, encoding, foundry, format, metrics file and glyphs
 * file. The foundry and the metrics file are empty, and so is the glyphs file of the built-in font.
 */
@Operator(example = "'Liberation-Sans'", allowsEmpty = true)
public record QueryFont(
        @Param("fonts' names or files; with none, it gives every font's name") @Nullable
        List<String> fonts) implements Measure<List<Object>> {

    @Override
    public List<Object> measure(List<Image> frames) {
        if (fonts == null || fonts.isEmpty()) {
            return FontLibrary.SYSTEM.all().stream()
                    .<Object>map(FontEntry::name)
                    .toList();
        }
        return fonts.stream().flatMap(QueryFont::facts).toList();
    }

    private static Stream<Object> facts(String name) {
        FontEntry font = FontLibrary.SYSTEM.find(name);
        if (font == null) {
            List<String> names =
                    FontLibrary.SYSTEM.all().stream().map(FontEntry::name).toList();
            throw Fault.FONT.error("unable to find font '" + name + "'" + Names.suggestion(name, names, ""));
        }
        return Stream.of(
                font.name(),
                (font.family() + " " + font.variant()).strip(),
                font.family(),
                font.style().keyword(),
                font.stretch().keyword(),
                font.weight(),
                "Unicode",
                "",
                "OpenType",
                "",
                font.file());
    }
}
