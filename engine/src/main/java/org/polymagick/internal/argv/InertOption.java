package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.job.Fault;

/** An option that has nothing to act on here. It gives a warning that says why, and the command goes on. */
public record InertOption(String usage, String reason) implements Option {
    static final String X_SERVER = "it means nothing without an X server's windows and colormap";

    static List<InertOption> all() {
        List<InertOption> all = new ArrayList<>();
        for (String usage : ("backdrop,colormap type,descend,foreground color,iconGeometry geometry,iconic,"
                        + "immutable,name text,remote text,shared-memory,text-font name,use-pixmap,visual type,"
                        + "window id,window-group id,borderwidth pixels")
                .split(",", -1)) {
            all.add(new InertOption("-" + usage, X_SERVER));
        }
        all.addAll(List.of(
                new InertOption("-view text", "FlashPix is out of PolyMagick's scope"),
                new InertOption("-log format", "there is no event log; -verbose tells of each file"),
                new InertOption("-bench iterations", "the command runs once; time it from the shell"),
                new InertOption("-duration seconds", "the command runs once; time it from the shell"),
                new InertOption("+read-mask", "there is no read mask to remove"),
                new InertOption("+render", "drawings are always rendered"),
                new InertOption("+taint", "every file is decoded and written anew"),
                new InertOption("+synchronize", "a file is always whole before it gets its name"),
                new InertOption("-render", "drawings are always rendered"),
                new InertOption("-taint", "every file is decoded and written anew"),
                new InertOption("-synchronize", "a file is always whole before it gets its name"),
                new InertOption("-concurrent", "-limit thread sets the number of threads")));
        return all;
    }

    @Override
    public String help() {
        return "Gives a warning: " + reason + ".";
    }

    @Override
    public Role role() {
        return Role.SETTING;
    }

    @Override
    public void run(Session session, List<String> arguments) {
        Fault.OPTION.warn(word() + " has no effect: " + reason);
    }
}
