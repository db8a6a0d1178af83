package org.polymagick.web.internal.studio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Filter;
import org.polymagick.value.Region;
import org.polymagick.value.Status;

/** Shows a recipe's result to the page: its frames, a part of one as a picture, a pixel and the histogram. */
record ViewRoutes(Workbench workbench) {
    /** The answer crosses only loopback, where compressing would cost more than it saves. */
    private static final Map<String, Object> QUICK_PNG = Map.of(
            "magick", "png", "depth", 8, "interlace", "None", "png:compression-level", 0, "png:compression-filter", 0);

    private static final String NO_PAGE = "0x0+0+0";

    private record Verdict(int code, String text) {}

    /** {@code x} and {@code y} are its place on its page, and {@code delay} is in hundredths of a second. */
    private record Frame(int width, int height, int x, int y, int delay) {}

    private record Result(List<Verdict> statuses, List<Frame> frames, int iterations, String layout) {}

    /**
     * A frame of a result, a rectangle of it or by default all, and the most pixels to show that with.
     *
     * @param isDraft whether to pick pixels and not to average them. That is coarse, but each is one of the result's, and
     *     most operators need then compute only the rows that are picked
     */
    record Look(Recipe recipe, int frame, @Nullable Region part, int across, int down, boolean isDraft) {
        Look {
            Objects.requireNonNull(recipe, "'recipe' is missing");
        }
    }

    void addTo(Router router) {
        router.add("POST", "api/result", this::result);
        router.add("POST", "api/view", this::view);
        router.add("POST", "api/pixel", this::pixel);
        router.add("POST", "api/histogram", this::histogram);
    }

    private void result(Exchange exchange) throws IOException {
        Workbench.Outcome outcome = workbench.run(exchange.body(Recipe.class), exchange.monitor());
        Magick shown = outcome.result().shown(exchange.monitor());
        List<Frame> frames = new ArrayList<>();
        for (Magick frame : shown) {
            frames.add(new Frame(
                    number(frame, "columns"),
                    number(frame, "rows"),
                    number(frame, "page.x"),
                    number(frame, "page.y"),
                    number(frame, "delay")));
        }
        List<Verdict> statuses = new ArrayList<>();
        for (Status status : outcome.statuses()) {
            statuses.add(new Verdict(status.code(), status.toString()));
        }
        String layout = shown.get("%[depth]-bit %[colorspace]") + ("True".equals(shown.get("%A")) ? " with alpha" : "");
        exchange.json(new Result(statuses, frames, number(shown, "iterations"), layout));
    }

    private static int number(Magick frame, String attribute) {
        return frame.get(attribute) instanceof Number number ? number.intValue() : 0;
    }

    /** The engine computes only the rows that the rectangle needs. */
    private void view(Exchange exchange) throws IOException {
        Look look = exchange.body(Look.class);
        Magick part = part(look, exchange);
        String box = look.across() + "x" + look.down() + ">";
        if (look.isDraft()) {
            part.sample(box);
        } else if (look.across() > 0 && look.down() > 0) {
            part.resize(box, options -> options.filter(Filter.TRIANGLE));
        }
        byte[] png = part.imageToBlob(QUICK_PNG).get(0);
        exchange.warn(part.status());
        exchange.send("image/png", png);
    }

    private void pixel(Exchange exchange) throws IOException {
        exchange.json(Pixel.of(part(exchange.body(Look.class), exchange)));
    }

    private void histogram(Exchange exchange) throws IOException {
        exchange.json(Histogram.of(part(exchange.body(Look.class), exchange)));
    }

    /** It is an image by itself, free of what would bend the operators that show it. */
    private Magick part(Look look, Exchange exchange) {
        Magick shown = workbench.run(look.recipe(), exchange.monitor()).result().shown(exchange.monitor());
        Magick frame = shown.at(look.frame()).clone().mask().set("page", NO_PAGE, "gravity", "NorthWest");
        Region whole = new Region(number(frame, "columns"), number(frame, "rows"), 0, 0);
        Region part = look.part() == null ? whole : look.part().intersect(whole);
        if (part.isEmpty()) {
            throw Fault.OPTION.error("that part lies outside the picture");
        }
        return frame.crop(part.width() + "x" + part.height() + "+" + part.x() + "+" + part.y())
                .set("page", NO_PAGE);
    }
}
