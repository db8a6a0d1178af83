package org.polymagick.internal.call;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Keyword;

/** The methods that are not operators, because they deal in files, attributes' names or the list itself. */
public enum Method implements Keyword {
    READ("source…, attribute: value…", "Appends the images in files, streams or bytes."),
    WRITE(
            "target, attribute: value…",
            "Writes the images to a file or a stream. The attributes hold for this call only."),
    PING("source…", "Gives the width, height, file size and format of each frame, without decoding it."),
    BLOB_TO_IMAGE("blob…, attribute: value…", "Appends the images in blobs of bytes."),
    IMAGE_TO_BLOB("attribute: value…", "Gives the images as a list of blobs: one in all, or one for each frame."),
    DISPLAY(
            "title, delay, loop, attribute: value…",
            "Shows the images in the browser, and waits until Quit is pressed or the page is closed."),
    ANIMATE(
            "title, attribute: value…",
            "Plays the frames in the browser, and waits until Quit is pressed or the page is closed."),
    REMOTE("file…", "Has the viewer that was opened last show those files. Also named RemoteCommand."),
    SET("attribute: value…", "Sets attributes on every frame."),
    GET("name…", "Gives an attribute of the first frame, or a list of several. A name with % is a format string."),
    MOGRIFY("operator, parameters…", "Calls an operator by name, or applies a list of command-line options."),
    MOGRIFY_REGION("region, operator, parameters…", "Calls an operator by name on a rectangle of each frame."),
    SIZE("", "Gives the number of frames."),
    AT("index", "Gives a live view of one frame, as image[index] does."),
    PUT("index, images", "Replaces one frame, or with null removes it, as image[index] = images does."),
    PUSH("images…", "Adds frames at the end."),
    POP("", "Removes the last frame and gives it."),
    UNSHIFT("images…", "Adds frames at the start."),
    SHIFT("", "Removes the first frame and gives it."),
    SPLICE_FRAMES("start, count, images…", "Puts frames in place of others and gives those."),
    REVERSE("", "Reverses the order of the frames."),
    CLEAR("", "Removes every frame; the settings stay."),
    CLOSE("", "Lets go of every frame and of the memory and the temporary files that it holds.");

    private static final Map<String, Method> BY_KEY = new HashMap<>();

    static {
        for (Method method : values()) {
            BY_KEY.put(Names.key(method.name()), method);
        }
        BY_KEY.putAll(Map.of("setattribute", SET, "setattributes", SET, "getattribute", GET, "getattributes", GET));
        BY_KEY.put("remotecommand", REMOTE);
    }

    private final String parameters;
    private final String help;

    Method(String parameters, String help) {
        this.parameters = parameters;
        this.help = help;
    }

    public static @Nullable Method named(String name) {
        return BY_KEY.get(Names.key(name));
    }

    /** The name as the manual spells it: the list's methods have no PascalCase form there. */
    public String title() {
        return compareTo(SIZE) < 0
                ? keyword()
                : Character.toLowerCase(keyword().charAt(0)) + keyword().substring(1);
    }

    public String parameters() {
        return parameters;
    }

    public String help() {
        return help;
    }

    Outcome run(ImageList list, Arguments arguments) {
        if (parameters.isEmpty() && !arguments.positional().isEmpty()) {
            throw new IllegalArgumentException("it takes no arguments");
        } else if ((this == GET || compareTo(SIZE) >= 0) && !arguments.named().isEmpty()) {
            throw new IllegalArgumentException("it takes no named arguments");
        }
        return switch (this) {
            case READ -> FileMethods.read(list, arguments);
            case WRITE -> FileMethods.write(list, arguments);
            case PING -> FileMethods.ping(list, arguments);
            case BLOB_TO_IMAGE -> FileMethods.blobToImage(list, arguments);
            case IMAGE_TO_BLOB -> FileMethods.imageToBlob(list, arguments);
            case DISPLAY -> ViewMethods.show(list, arguments, false);
            case ANIMATE -> ViewMethods.show(list, arguments, true);
            case REMOTE -> ViewMethods.remote(arguments);
            case SET -> AttributeMethods.set(list, arguments);
            case GET -> AttributeMethods.get(list, arguments);
            case MOGRIFY -> OperatorCalls.mogrify(list, arguments);
            case MOGRIFY_REGION -> OperatorCalls.mogrifyRegion(list, arguments);
            case SIZE -> Outcome.of(list.size());
            case AT -> ListMethods.at(list, arguments);
            case PUT -> ListMethods.put(list, arguments);
            case PUSH -> ListMethods.insert(list, list.size(), arguments);
            case POP -> ListMethods.take(list, list.size() - 1);
            case UNSHIFT -> ListMethods.insert(list, 0, arguments);
            case SHIFT -> ListMethods.take(list, 0);
            case SPLICE_FRAMES -> ListMethods.splice(list, arguments);
            case REVERSE -> ListMethods.reverse(list);
            case CLEAR -> ListMethods.clear(list);
            case CLOSE -> ListMethods.close(list);
        };
    }
}
