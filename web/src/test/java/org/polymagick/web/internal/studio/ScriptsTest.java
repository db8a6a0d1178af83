package org.polymagick.web.internal.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.polymagick.web.internal.studio.Trial.step;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.value.Drawing;

/** The Groovy script, the JavaScript script and the convert line each give the picture that the Studio does. */
class ScriptsTest {
    private static final Recipe.Step NOISE = step("AddNoise", Map.of("noise", "Gaussian"));

    /** Values for the operators whose example needs a file. */
    private static final Map<String, Map<String, String>> WITHOUT_FILES = Map.of(
            "ColorDecisionList",
            Map.of(
                    "color-correction-collection",
                    "<ColorCorrection><SOPNode><Slope>0.9 1.2 0.5</Slope></SOPNode></ColorCorrection>"),
            "Profile",
            Map.of("name", "*", "profile", ""));

    private static final List<String> HOSTILE = List.of(
            "it's \"quoted\" `id` $(id) ${HOME} $HOME",
            "100% %w %[fx:1+1] %% %",
            "@in.miff",
            "two\nlines\r\nand\ta tab",
            "\\n \\u0041 \\@ \\\\u0027 back\\",
            "-flip",
            "<b>é 😀 \u2028 \u202e</b> ''' */ // !!",
            "a=b (");

    @TempDir
    Path folder;

    private Trial trial;
    private Picture photo;

    @BeforeEach
    void openPhoto() throws IOException {
        trial = new Trial(folder);
        photo = trial.open("in.miff", rose());
    }

    private static Magick rose() {
        return Magick.open("rose:").resize("64x64!");
    }

    /** The form as the page first fills it in. */
    private static Map<String, String> example(OperatorSpec operator, Picture other) {
        Map<String, String> values =
                new HashMap<>(WITHOUT_FILES.getOrDefault(operator.name(), Example.values(operator)));
        operator.parameters().stream()
                .filter(parameter -> parameter.takesImages() && parameter.required())
                .forEach(parameter -> values.put(parameter.name(), String.valueOf(other.id())));
        return values;
    }

    private static List<OperatorSpec> operators() {
        return Catalog.operators().stream().filter(Call::suits).toList();
    }

    @Test
    void everyOperatorsExampleGivesOnePictureAndSoDoesNoiseAfterIt() throws Exception {
        Picture other = trial.open("other.miff", rose().flip());
        Picture pair = trial.open("pair.miff", rose().push(rose().flop()));
        Picture four = trial.open("four.miff", rose().push(rose().flop(), rose().flip(), rose().negate()));
        Map<String, List<String>> failures = new TreeMap<>();
        for (OperatorSpec operator : operators()) {
            Recipe.Step step = new Recipe.Step(operator.name(), example(operator, other), Map.of(), "", true);
            List<String> errors = trial.offer(operator.name().equals("ComplexImages") ? four : pair, step, NOISE);
            if (!errors.isEmpty()) {
                failures.put(operator.name(), errors);
            }
        }

        assertEquals(Map.of(), failures);
        trial.checkAll();
    }

    /** Fewer values than the example's are what ImageMagick's own options can carry. */
    @Test
    void optionsAgreeWithNoValueWithOneWithAChannelAndInARegion() throws Exception {
        Picture small =
                trial.open("small.miff", rose().resize("27x27").rotate(10.0, options -> options.background("none")));
        for (OperatorSpec operator : operators()) {
            String name = operator.name();
            Map<String, String> example = example(operator, small);
            trial.offer(small, step(name, Map.of()));
            example.forEach((parameter, value) -> trial.offer(small, step(name, Map.of(parameter, value))));
            trial.offer(small, new Recipe.Step(name, example, Map.of(), "20x16+3+4", false));
            example.put("channel", "Red,Alpha");
            trial.offer(small, step(name, example));
        }

        trial.checkConvert();
    }

    @Test
    void whatThePointerMakesGivesOnePicture() throws Exception {
        trial.add(
                photo,
                step("Crop", Map.of("geometry", "50x40+5+6!")),
                step(
                        "Draw",
                        Map.of(
                                "primitive",
                                "stroke-linecap round stroke-linejoin round polyline 1,1 20,9 4,30",
                                "stroke",
                                "#ff3b30",
                                "fill",
                                "none",
                                "strokewidth",
                                "3")),
                step("Annotate", Map.of("text", "Hi", "geometry", "+4+20", "pointsize", "18", "fill", "#00ff00")),
                step("Draw", Map.of("primitive", "ellipse 20.5,20 9.5,6 0,360")),
                new Recipe.Step("Blur", Map.of("sigma", "2"), Map.of(), "20x20+5+5", false),
                new Recipe.Step("Swirl", Map.of("degrees", "010"), Map.of(), "30x20+9+9", false),
                step("Annotate", Map.of("text", "black", "geometry", "+4+34")));

        trial.checkAll();
    }

    @Test
    void hostileTextStaysText() throws Exception {
        Random random = new Random(9);
        String alphabet = "'\"\\$%@`{}[]\n\r #!u0wh*?~;";
        List<String> texts = new ArrayList<>(HOSTILE);
        for (int i = 0; i < 20; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(8, 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
            texts.add(text.toString());
        }
        for (String text : texts) {
            trial.add(
                    photo,
                    step("Annotate", Map.of("text", text, "geometry", "+1+12", "pointsize", "6")),
                    step("Label", Map.of("label", text)),
                    step("Encipher", Map.of("passphrase", text)));
            assertEquals(text, trial.result().get("label"));
        }

        trial.checkAll();
    }

    @Test
    void escapesAreFilledInWhenAskedFor() throws Exception {
        trial.add(photo, new Recipe.Step("Label", Map.of("label", "%f is %w wide"), Map.of(), "", true));

        assertEquals("in.miff is 64 wide", trial.result().get("label"));
        trial.checkAll();
    }

    @Test
    void oddFileNamesAreReadAsTheyAre() throws Exception {
        for (String name : List.of(
                "-flip.png",
                "a [1].png",
                "100%d %w.png",
                "@list.png",
                "|touch x.png",
                "gif:a.png",
                "it's $HOME.png",
                "*.png",
                "two\nlines.png",
                "a=b.png",
                "~.png")) {
            Picture odd = trial.open(name, rose().resize("16x16").swirl(name.hashCode() % 360.0));
            String id = String.valueOf(odd.id());
            trial.add(odd, step("Label", Map.of("label", "x")));
            trial.add(photo, step("Composite", Map.of("image", id)), step("Texture", Map.of("texture", id)));
        }

        trial.checkAll();
    }

    @Test
    void aTurnedPhotoAndAnOptimisedAnimationAreEditedAsTheyLook() throws Exception {
        Picture turned = trial.open("turned.jpg", rose().resize("60x20!").set("orientation", "RightTop"));
        Magick frames = rose().push(rose().draw(new Drawing().point(9, 9))).set("delay", 5);
        Picture patches = trial.open("patches.gif", (Magick) frames.mogrify("Layers", "Optimize"));

        trial.add(turned, step("Crop", Map.of("geometry", "20x50+0+0!")));
        assertEquals(List.of(20, 50), trial.result().get("columns", "rows"));
        trial.add(patches, step("Composite", Map.of("image", String.valueOf(turned.id()))));
        assertEquals(List.of(64, 64), trial.result().at(1).get("columns", "rows"));
        trial.checkAll();
    }

    @Test
    void aProfileFromThePageIsReadByItsNameInScripts() throws Exception {
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        Files.write(folder.resolve("my linear.icc"), linear);
        Map<String, String> files = Map.of("name", Base64.getEncoder().encodeToString(linear));

        trial.add(
                photo,
                new Recipe.Step("Profile", Map.of("name", "my linear.icc"), files, "", false),
                step("Strip", Map.of()));

        assertNotEquals(rose().get("signature"), trial.result().get("signature"));
        trial.checkAll();
    }
}
