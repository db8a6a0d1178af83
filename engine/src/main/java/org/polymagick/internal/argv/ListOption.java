package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Frames;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.io.Commentary;
import org.polymagick.internal.io.Selection;

/** The options that bring images into the list and move them about. An index below 0 counts from the end. */
enum ListOption implements TabledOption {
    /** A name by itself. No word can be mistaken for this one, which is empty. */
    FILE(" file", Role.SOURCE, "Reads images."),
    READ("-read file", Role.SOURCE, "Reads images, whatever the name looks like."),
    OPEN("(", Role.SOURCE, "Starts a list of its own for the options up to the matching parenthesis."),
    CLOSE(")", Role.SOURCE, "Adds that list to the one outside."),
    CLONE("-clone indexes", Role.OPERATOR, "Copies images, such as 0,2-3, from the list outside the parenthesis."),
    CLONE_LAST("+clone", Role.OPERATOR, "Copies the last image from there."),
    DELETE("-delete indexes", Role.OPERATOR, "Removes images."),
    DELETE_LAST("+delete", Role.OPERATOR, "Removes the last image."),
    DUPLICATE("-duplicate count,indexes", Role.OPERATOR, "Adds that many copies of those images, or of the last."),
    DUPLICATE_LAST("+duplicate", Role.OPERATOR, "Adds a copy of the last image."),
    INSERT("-insert index", Role.OPERATOR, "Moves the last image to that place."),
    INSERT_FIRST("+insert", Role.OPERATOR, "Moves the last image to the start."),
    SWAP("-swap index,index", Role.OPERATOR, "Swaps two images."),
    SWAP_LAST("+swap", Role.OPERATOR, "Swaps the last two images."),
    REVERSE("-reverse", Role.OPERATOR, "Reverses the order of the images.");

    private static final String LAST = "-1";

    @SuppressWarnings("ImmutableEnumChecker") // It holds texts and a constant.
    private final Entry entry;

    ListOption(String usage, Role role, String help) {
        this.entry = new Entry(usage, role, help);
    }

    @Override
    public Entry entry() {
        return entry;
    }

    @Override
    public void run(Session session, List<String> arguments) {
        switch (this) {
            case FILE, READ -> {
                List<Image> read = session.read(arguments.get(0));
                Commentary.read(read);
                session.append(read);
            }
            case OPEN -> session.open();
            case CLOSE -> session.close();
            case CLONE -> session.append(chosen(session.clonable(), arguments.get(0)));
            case CLONE_LAST -> session.append(chosen(session.clonable(), LAST));
            case DELETE -> delete(session, arguments.get(0));
            case DELETE_LAST -> delete(session, LAST);
            case DUPLICATE -> duplicate(session, arguments.get(0));
            case DUPLICATE_LAST -> duplicate(session, "1");
            case INSERT -> insert(session, ValueTypes.INTEGER.convert(arguments.get(0)));
            case INSERT_FIRST -> insert(session, 0);
            case SWAP -> swap(session, ValueTypes.NUMBERS.convert(arguments.get(0)));
            case SWAP_LAST -> swap(session, new double[] {-2, -1});
            case REVERSE -> {
                List<Image> frames = new ArrayList<>(session.frames());
                Collections.reverse(frames);
                session.replace(frames);
            }
        }
    }

    private static List<Integer> indexes(String selection, int count) {
        if (!Selection.isFrames(selection)) {
            throw new IllegalArgumentException("'" + selection + "' is not a list of indexes such as 0,2-4,-1");
        }
        return Selection.numbers(selection, count);
    }

    private static List<Image> chosen(List<Image> frames, String selection) {
        List<Image> chosen =
                indexes(selection, frames.size()).stream().map(frames::get).toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("there is no image " + selection + " among " + frames.size());
        }
        return chosen;
    }

    /** An index past the end is no error, so that {@code -delete 1--1} keeps the first of any number of frames. */
    private static void delete(Session session, String selection) {
        List<Image> frames = session.frames(1);
        Set<Integer> unwanted = new HashSet<>();
        for (String range : selection.split(",", -1)) {
            boolean emptyTail =
                    range.matches("\\d{1,9}--1") && Integer.parseInt(range.split("-", 2)[0]) >= frames.size();
            unwanted.addAll(emptyTail ? List.of() : indexes(range, frames.size()));
        }
        session.replace(IntStream.range(0, frames.size())
                .filter(index -> !unwanted.contains(index))
                .mapToObj(frames::get)
                .toList());
    }

    private static void duplicate(Session session, String argument) {
        String[] parts = argument.split(",", 2);
        int count = ValueTypes.INTEGER.convert(parts[0]);
        if (count < 0) {
            throw new IllegalArgumentException("the count " + count + " is below 0");
        }
        List<Image> originals = chosen(session.frames(1), parts.length > 1 ? parts[1] : LAST);
        Frames.checkCopies(originals, count);
        session.append(Collections.nCopies(count, originals).stream()
                .flatMap(List::stream)
                .toList());
    }

    private static void insert(Session session, int index) {
        List<Image> frames = new ArrayList<>(session.frames(1));
        Image last = frames.remove(frames.size() - 1);
        frames.add(index == frames.size() ? index : position(index, frames.size()), last);
        session.replace(frames);
    }

    private static void swap(Session session, double[] indexes) {
        List<Image> frames = new ArrayList<>(session.frames(2));
        if (indexes.length > 2) {
            throw new IllegalArgumentException("it takes two indexes, such as 0,2");
        }
        int second = indexes.length > 1 ? (int) indexes[1] : -1;
        Collections.swap(frames, position((int) indexes[0], frames.size()), position(second, frames.size()));
        session.replace(frames);
    }

    private static int position(int index, int count) {
        if (index < -count || index >= count) {
            throw new IllegalArgumentException("there is no image " + index + " among " + count);
        }
        return index < 0 ? count + index : index;
    }
}
