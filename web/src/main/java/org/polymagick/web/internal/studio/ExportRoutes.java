package org.polymagick.web.internal.studio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.value.Status;

/** Gives what a person takes away: the file, and the scripts that make it. */
record ExportRoutes(Workbench workbench) {
    record Order(Recipe recipe, String format, @Nullable Integer quality) {
        Order {
            Objects.requireNonNull(recipe, "'recipe' is missing");
            Objects.requireNonNull(format, "'format' is missing");
        }
    }

    private record Scripts(String groovy, String js, String convert) {}

    void addTo(Router router) {
        router.add("POST", "api/scripts", this::scripts);
        router.add("POST", "api/download", this::download);
    }

    private void scripts(Exchange exchange) throws IOException {
        Order order = exchange.body(Order.class);
        Workbench.Outcome outcome = workbench.run(order.recipe(), exchange.monitor());
        Picture picture = outcome.picture();
        Target target = Target.of(picture, order.format(), order.quality());
        exchange.json(new Scripts(
                ScriptText.GROOVY.of(picture, outcome.calls(), target),
                ScriptText.JS.of(picture, outcome.calls(), target),
                ConvertLine.of(picture, outcome.calls(), target)));
    }

    private void download(Exchange exchange) throws IOException {
        Order order = exchange.body(Order.class);
        Workbench.Outcome outcome = workbench.run(order.recipe(), exchange.monitor());
        Target target = Target.of(outcome.picture(), order.format(), order.quality());
        Magick images = outcome.result().frames(exchange.monitor());
        List<byte[]> files = images.imageToBlob(target.attributes());
        exchange.warn(omission(outcome).orElse(images.status()));
        if (files.size() == 1) {
            exchange.attach(target.stem() + target.extension());
            exchange.send(target.format().mediaType(), files.get(0));
        } else {
            exchange.attach(target.stem() + ".zip");
            exchange.send("application/zip", zipped(files, target));
        }
    }

    /** The error of the first step that the file lacks, which the page may have out of sight. */
    private static Optional<Status> omission(Workbench.Outcome outcome) {
        return outcome.statuses().stream()
                .filter(Status::isError)
                .findFirst()
                .map(error -> Status.of(error.code(), "the file lacks a step that failed: " + error.message()));
    }

    /** The frames of a format that holds one, numbered as {@code Write} numbers them. */
    private static byte[] zipped(List<byte[]> files, Target target) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (int i = 0; i < files.size(); i++) {
                zip.putNextEntry(new ZipEntry(target.stem() + "-" + i + target.extension()));
                zip.write(files.get(i));
            }
        }
        return archive.toByteArray();
    }
}
