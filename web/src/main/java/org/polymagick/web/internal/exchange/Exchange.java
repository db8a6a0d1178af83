package org.polymagick.web.internal.exchange;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.polymagick.internal.catalog.PolicyAttributes;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.io.BufferStream;
import org.polymagick.internal.job.Folders;
import org.polymagick.internal.job.Scope;
import org.polymagick.scripts.Script;
import org.polymagick.scripts.ScriptExit;
import org.polymagick.scripts.ScriptFailure;
import org.polymagick.value.Status;

/** Runs a script for one request, in a {@link Scope} of its own, and makes a reply of however it ends. */
public final class Exchange {
    private static final Reply FAULT = Reply.text(500, "The script failed; the server's log says why.");

    /** Gives the script, which it may have to compile first. */
    @FunctionalInterface
    public interface Loading {
        Script script() throws IOException, ScriptFailure;
    }

    private final Path file;
    private final Incoming incoming;

    public Exchange(Path file, Incoming incoming) {
        this.file = file.toAbsolutePath();
        this.incoming = incoming;
    }

    /**
     * Readies the process for strangers: the upload policy within those folders, unless the environment says otherwise.
     * From here on {@link System#out} and {@link System#in} are each request's own.
     */
    public static void prepare(List<Path> folders) {
        Folders inside = Folders.of(folders.stream().map(Path::toString).toList());
        PolicyAttributes.FolderNames names = new PolicyAttributes.FolderNames(inside);
        Rules.start(Attributes.NONE
                .with(PolicyAttributes.PRESET, PolicyAttributes.Preset.UPLOADS)
                .with(PolicyAttributes.READABLE, names)
                .with(PolicyAttributes.WRITABLE, names));
        StandardStreams.route();
        ScriptExit.contain();
    }

    public Reply run(Loading loading, List<String> arguments) {
        WebResponse response = new WebResponse(incoming.header("accept"));
        try (StandardStreams streams = new StandardStreams(new BufferStream(incoming.body()))) {
            Site site = new Site(Objects.requireNonNull(file.getParent()));
            Script script = loading.script();
            try {
                Scope.run(
                        site.root(),
                        () -> script.run(
                                arguments, Map.of("request", new WebRequest(incoming, site), "response", response)));
            } catch (ScriptFailure failure) {
                log(streams.printed());
                return replyTo(failure, site);
            }
            if (response.isAnswered()) {
                log(streams.printed());
            } else if (streams.printed().length > 0) {
                PrintedReply.fill(response, streams.printed());
            }
            return EntityTags.apply(incoming, response.reply());
        } catch (ScriptFailure failure) {
            return fault(String.valueOf(failure.getMessage()));
        } catch (IOException e) {
            return fault(file + ": " + Causes.of(e));
        } catch (IllegalArgumentException e) {
            return fault(file + ": it printed a wrong header: " + e.getMessage());
        }
    }

    private static Reply replyTo(ScriptFailure failure, Site site) {
        Status error = failure.status();
        if (error == null || Blame.httpStatus(error) == 500) {
            return fault(String.valueOf(failure.getMessage()));
        }
        // Where the site lies is none of the client's business.
        return Reply.text(Blame.httpStatus(error), error.toString().replace(site.root() + File.separator, ""));
    }

    /** Logs the cause, and gives a reply that does not tell it. */
    public static Reply fault(String cause) {
        log(cause);
        return FAULT;
    }

    private void log(byte[] printed) {
        if (printed.length > 0) {
            log(file + ": " + new String(printed, StandardCharsets.UTF_8));
        }
    }

    /** Later lines are indented and other control characters go, so that a request's text cannot pass for an entry. */
    private static void log(String entry) {
        System.err.println(entry.strip().replaceAll("\\R", "\n    ").replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
    }
}
