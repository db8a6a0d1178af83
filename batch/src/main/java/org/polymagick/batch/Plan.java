package org.polymagick.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Finder.Source;
import org.polymagick.batch.Report.Failure;
import org.polymagick.batch.storage.Location;
import org.polymagick.batch.storage.Storage;

/**
 * A request as one item for each file, of which no two write one output and none writes over an input.
 *
 * @param failures the names that lead to no file
 * @param exposed the identities of the inputs that lie in the output folder
 */
record Plan(List<Item> items, List<Failure> failures, int passedOver, Set<String> exposed) {
    /** An item with the identities of its two files. */
    private record Pair(Item item, String input, String output, String outputName) {
        static Pair of(Location.Info input, Location folder, String path) {
            Location output = folder.resolve(path);
            Item item = new Item(input.location().toString(), Stamp.of(input), path);
            return new Pair(item, input.location().identity(), output.identity(), output.toString());
        }
    }

    /** For inputs that have been found and named already, each with its output's path in the folder. */
    static Plan of(List<Map.Entry<Location.Info, String>> named, List<Failure> failures, Location folder)
            throws Refusal {
        List<Pair> pairs = named.stream()
                .map(each -> Pair.of(each.getKey(), folder, each.getValue()))
                .toList();
        return of(checked(pairs, "with %f in the name"), failures, 0, folder.identity());
    }

    static Plan of(Request request, Storage storage, Location folder, Journal journal) throws Refusal {
        String folderIdentity = folder.identity();
        // On a remote file system each name costs a round trip.
        List<Finder> searches = Stream.concat(
                        request.inputs().stream().map(name -> Map.entry(name, true)),
                        request.listed().stream().map(name -> Map.entry(name, false)))
                .toList()
                .parallelStream()
                .map(name -> Finder.search(name.getKey(), name.getValue(), storage, folderIdentity))
                .toList();
        String base = baseOf(request, storage);
        List<Pair> pairs = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (Finder search : searches) {
            failures.addAll(search.failures());
            for (Source source : search.sources()) {
                Location input = source.file().location();
                String path = request.naming().outputFor(base == null ? source.path() : below(base, input));
                pairs.add(Pair.of(source.file(), folder, path));
            }
        }
        if (pairs.isEmpty()) {
            throw nothingToDo(request, failures);
        }
        List<Pair> sound = checked(withoutOwnOutputs(pairs, journal), "with a base folder, or with %f in the name");
        return of(
                sound, failures, searches.stream().mapToInt(Finder::passedOver).sum(), folderIdentity);
    }

    private static Plan of(List<Pair> sound, List<Failure> failures, int passedOver, String folderIdentity) {
        return new Plan(
                sound.stream().map(Pair::item).toList(),
                failures,
                passedOver,
                sound.stream()
                        .map(Pair::input)
                        .filter(input -> input.startsWith(asPrefix(folderIdentity)))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static @Nullable String baseOf(Request request, Storage storage) throws Refusal {
        String base = request.base();
        try {
            return base == null ? null : storage.at(base).address();
        } catch (IOException e) {
            throw new Refusal("cannot use the base folder '" + base + "'", e);
        }
    }

    private static String below(String base, Location input) throws Refusal {
        if (!input.address().startsWith(asPrefix(base))) {
            throw new Refusal("'" + input + "' is not in the base folder '" + base + "'");
        }
        return input.address().substring(asPrefix(base).length());
    }

    private static String asPrefix(String folder) {
        return folder.endsWith("/") ? folder : folder + "/";
    }

    private static Refusal nothingToDo(Request request, List<Failure> failures) {
        if (!failures.isEmpty()) {
            Failure first = failures.get(0);
            return new Refusal("cannot read '" + first.name() + "': "
                    + first.cause().lines().findFirst().orElse(""));
        }
        return new Refusal(
                request.inputs().isEmpty()
                        ? "the list names no pictures"
                        : "there are no pictures in '" + String.join("', '", request.inputs()) + "'");
    }

    /** Where outputs lie among the inputs, a second run finds those of the first, and must not take them for more inputs. */
    private static List<Pair> withoutOwnOutputs(List<Pair> pairs, Journal journal) {
        Set<Stamp> written = new HashSet<>();
        Set<String> begun = new HashSet<>();
        for (Pair pair : pairs) {
            String input = pair.item().input().address();
            Entry entry = journal.entryFor(pair.item().output());
            if (entry != null && entry.input().address().equals(input)) {
                entry.outputs().stream()
                        .filter(output -> !output.address().equals(input))
                        .forEach(written::add);
            }
            if (journal.isClaimed(pair.item().output()) && !pair.output().equals(pair.input())) {
                begun.add(pair.output());
            }
        }
        return pairs.stream()
                .filter(pair -> !written.contains(pair.item().input()) && !begun.contains(pair.input()))
                .toList();
    }

    /** Drops what is named twice, and refuses what would lose a file. */
    private static List<Pair> checked(List<Pair> pairs, String remedy) throws Refusal {
        Map<String, Pair> readers = new HashMap<>();
        pairs.forEach(pair -> readers.putIfAbsent(pair.input(), pair));
        Map<String, Pair> writers = new HashMap<>();
        List<Pair> distinct = new ArrayList<>();
        for (Pair pair : pairs) {
            Pair reader = readers.get(pair.output());
            Pair rival = writers.putIfAbsent(pair.output(), pair);
            if (reader != null) {
                throw new Refusal("the output of '" + pair.item().name() + "' would overwrite the input '"
                        + reader.item().name() + "'; choose another output folder or name");
            } else if (rival == null) {
                distinct.add(pair);
            } else if (!rival.input().equals(pair.input())) {
                throw new Refusal(
                        "'" + rival.item().name() + "' and '" + pair.item().name() + "' would both write '"
                                + pair.outputName() + "'; tell them apart " + remedy);
            }
        }
        return distinct;
    }
}
