package org.polymagick.internal.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.catalog.IndirectText;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Gate;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.job.OptionalLibrary;
import org.polymagick.internal.remote.Address;
import org.polymagick.internal.remote.Ftp;
import org.polymagick.internal.remote.FtpLogin;
import org.polymagick.internal.remote.Netrc;
import org.polymagick.internal.remote.Transfer;
import org.polymagick.internal.text.Literal;

/** {@code xtp}, the FTP client of the 1999 guide: its options and its login. {@link XtpErrand} does the work. */
final class Xtp implements Tool {
    private static final List<String> SYSTEMS = List.of("UNIX", "VMS", "Windows", "OS/2", "OS/400", "MVS", "Netware");

    @Override
    public String synopsis() {
        return "[option…] ftp://[user[:password]@]host[:port]/[folder/][file]";
    }

    @Override
    public String help() {
        return "Gets, puts, lists or prints files on an FTP server.";
    }

    @Override
    public Options options() {
        List<Option> all = new ArrayList<>();
        Stream.of(
                        SettingOption.noted("account password", "A second password, for a server that asks for one."),
                        SettingOption.noted("binary", "Moves bytes as they are, the default; +binary moves text."),
                        SettingOption.noted("directory", "Lists the files whose names match a regular expression."),
                        SettingOption.noted("exclude expression", "Leaves out the files that match it."),
                        SettingOption.noted("file name", "Stores the one file of -get or -put under that name."),
                        SettingOption.noted("get", "Gets the file, or those that match a pattern; the default."),
                        SettingOption.noted("ident password", "The password, unless the URL has one."),
                        SettingOption.noted("path folder", "The local folder, in place of the current one."),
                        SettingOption.noted("port number", "The server's port, unless the URL has one."),
                        SettingOption.noted("print", "Prints the files whose names match a regular expression."),
                        SettingOption.noted("proxy hostname", "Goes through that FTP proxy, or that of $xtp_proxy."),
                        SettingOption.noted("prune", "Looks in the URL's folder, and in none below it."),
                        SettingOption.noted("put", "Puts the local file, or those that match a pattern."),
                        SettingOption.noted("retrieve", "Gets what matches a regular expression, with its folders."),
                        SettingOption.noted("timeout seconds", "The time for it all; logging in may take a tenth."),
                        SettingOption.noted("type name", "The server's system: " + String.join(", ", SYSTEMS) + "."),
                        SettingOption.noted("verbose", "Names each file that is moved, on standard error."))
                .forEach(all::addAll);
        Stream.of("-allow", "-limit", "-version")
                .forEach(word -> all.add(Objects.requireNonNull(Options.COMMON.find(word))));
        return Options.only(all);
    }

    @Override
    public boolean fetches() {
        return true;
    }

    @Override
    public void run(CommandLine line, Report report) {
        Session session = new Session(List.of(), Settings.NONE);
        session.note("binary", "true");
        session.note("proxy", System.getenv("xtp_proxy"));
        session.run(line.steps().stream().filter(step -> !step.isFile()).toList());
        List<Step> urls = line.steps().stream().filter(Step::isFile).toList();
        if (urls.isEmpty() && line.has(Option.Role.COMPLETE)) {
            return;
        } else if (urls.size() != 1) {
            throw Fault.OPTION.error("the command must name one URL; put a pattern in quotes");
        }
        String written = urls.get(0).argument();
        String url = written.matches("(?s)\\p{Alpha}+://.*") ? written : "ftp://" + written;
        session.within("xtp", () -> {
            Job job = Job.current();
            job.policy().check(Gate.URL, Literal.restore(url), "a URL");
            // The time is -timeout's to bound, if it is given.
            Limits limits = session.has("timeout")
                    ? job.limits()
                            .with(Limit.TRANSFER, Double.POSITIVE_INFINITY)
                            .with(Limit.TIME, Double.POSITIVE_INFINITY)
                    : job.limits();
            return job.under(limits, job.policy(), job.threads()).run(() -> exchange(url, session, report));
        });
    }

    private static Ftp exchange(String url, Session session, Report report) {
        if (!url.regionMatches(true, 0, "ftp:", 0, 4)) {
            throw Fault.OPTION.error("xtp takes only ftp: URLs; 'convert -allow url' reads others");
        }
        OptionalLibrary.COMMONS_NET.require("FTP");
        Address address = Address.parse(url);
        XtpErrand errand = new XtpErrand(address.ftpPath(), session, system(session.given("type")), report);
        double seconds = timeout(session.given("timeout"));
        try {
            FtpLogin login = login(address, session);
            return Transfer.withServer(transfer -> transfer.within(seconds, "it took longer than -timeout", whole -> {
                Ftp ftp = whole.within(
                        seconds / 10,
                        "logging in took longer than a tenth of -timeout",
                        part -> Ftp.logIn(part, login));
                ftp.binary(session.has("binary"));
                errand.run(ftp);
                return ftp;
            }));
        } catch (IOException e) {
            throw Fault.FILE.error("unable to use '" + address + "': " + Causes.of(e), e);
        }
    }

    private static double timeout(@Nullable String given) {
        double seconds = given == null
                ? Double.POSITIVE_INFINITY
                : given.matches("\\d*\\.?\\d+") ? Double.parseDouble(given) : 0;
        if (seconds == 0) {
            throw Fault.OPTION.error("-timeout takes a number of seconds above 0, not '" + given + "'");
        }
        return seconds;
    }

    private static @Nullable String system(@Nullable String given) {
        if (given == null) {
            return null;
        }
        return SYSTEMS.stream()
                .filter(name -> name.equalsIgnoreCase(given.equalsIgnoreCase("NT") ? "Windows" : given))
                .findFirst()
                .orElseThrow(() -> Fault.OPTION.error(
                        "-type takes one of " + String.join(", ", SYSTEMS) + ", not '" + given + "'"));
    }

    /** The URL decides, then the options, then {@code ~/.netrc}. */
    private static FtpLogin login(Address address, Session session) throws IOException {
        String port = session.given("port");
        int optionPort = port == null ? -1 : Address.port(port);
        if (optionPort > 0 && address.port() > 0 && optionPort != address.port()) {
            throw Fault.OPTION.error("-port " + port + " contradicts the URL's port, " + address.port());
        }
        String password = first(address.password(), session.given("ident"));
        // A password that was given for the anonymous user must not go with a name from the file.
        Netrc known = password == null ? netrc(address) : Netrc.NONE;
        FtpLogin login = new FtpLogin(
                address.host(),
                Math.max(optionPort, address.port()),
                Objects.requireNonNullElse(first(address.user(), known.login()), FtpLogin.ANONYMOUS),
                Objects.requireNonNullElse(first(password, known.password()), FtpLogin.ANONYMOUS_PASSWORD),
                first(session.given("account"), known.account()));
        String proxy = session.given("proxy");
        return proxy == null || proxy.isEmpty() ? login : login.through(Address.parse("ftp://" + proxy));
    }

    private static @Nullable String first(@Nullable String preferred, @Nullable String other) {
        return preferred != null ? preferred : other == null ? null : Literal.restore(other);
    }

    private static Netrc netrc(Address address) {
        Path file = Path.of(System.getProperty("user.home"), ".netrc");
        return Files.isReadable(file) && Job.current().policy().readable().hold(file)
                ? Netrc.find(IndirectText.read(Literal.protect(file.toString())), address.host(), address.user())
                : Netrc.NONE;
    }
}
