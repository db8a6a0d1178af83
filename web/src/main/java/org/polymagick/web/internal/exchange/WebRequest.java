package org.polymagick.web.internal.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.call.ScriptObject;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.UrlEscapes;
import org.polymagick.web.Request;
import org.polymagick.web.Upload;

/** A script's view of a request. The form is parsed when it is first asked for. */
final class WebRequest implements Request, ScriptObject {
    private final Incoming incoming;
    private final Site site;
    private @Nullable Form form;

    WebRequest(Incoming incoming, Site site) {
        this.incoming = incoming;
        this.site = site;
    }

    @Override
    public String getMethod() {
        return incoming.method();
    }

    @Override
    public String getPath() {
        return incoming.path();
    }

    @Override
    public String getQuery() {
        return incoming.query();
    }

    @Override
    public String getAddress() {
        return incoming.address();
    }

    @Override
    public Upload getBody() {
        return new WebUpload("body", incoming.header("content-type"), incoming.body());
    }

    @Override
    public @Nullable String param(String name) {
        return first(params(name));
    }

    @Override
    public String param(String name, Object otherwise) {
        String value = param(name);
        return value == null || value.isEmpty() ? String.valueOf(otherwise) : value;
    }

    @Override
    public List<String> params(String name) {
        return form().values(name);
    }

    @Override
    public @Nullable String header(String name) {
        return incoming.headers().get(name.toLowerCase(Locale.ROOT));
    }

    @Override
    public @Nullable String cookie(String name) {
        for (String cookie : incoming.header("cookie").split(";", -1)) {
            String[] pair = cookie.split("=", 2);
            if (pair.length == 2 && pair[0].strip().equals(name)) {
                return UrlEscapes.decode(pair[1].strip().replaceFirst("^\"(.*)\"$", "$1"));
            }
        }
        return null;
    }

    @Override
    public @Nullable Upload upload(String name) {
        return first(uploads(name));
    }

    @Override
    public List<Upload> uploads(String name) {
        return form().files(name);
    }

    @Override
    public Path file(@Nullable String name) {
        Path file = name == null ? null : site.file(name);
        if (file == null || Files.isDirectory(file)) {
            throw Fault.FILE.error("unable to open '" + Objects.requireNonNullElse(name, "") + "': no such file");
        }
        return file;
    }

    private Form form() {
        if (form == null) {
            form = new Form(incoming);
        }
        return form;
    }

    private static <T> @Nullable T first(List<T> items) {
        return items.isEmpty() ? null : items.get(0);
    }

    @Override
    public String toString() {
        return "Request[" + incoming.method() + " " + incoming.path() + "?" + incoming.query() + "]";
    }
}
