package org.polymagick.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.delegate.Delegate;
import org.polymagick.internal.delegate.DelegateTable;
import org.polymagick.internal.delegate.TableCodecs;
import org.polymagick.internal.job.Fault;

/** The formats that the user's table of delegates adds. The table is read when a format is not among the built-in ones. */
record UserDelegates(List<FormatSpec> builtIn) implements Extension {
    @Override
    public List<FormatSpec> formats() {
        List<FormatSpec> added = new ArrayList<>();
        for (Delegate delegate : DelegateTable.load()) {
            Optional<FormatSpec> known = builtIn.stream()
                    .filter(format -> format.names().contains(delegate.name()))
                    .findFirst();
            if (known.isEmpty()) {
                added.add(new FormatSpec(
                        List.of(delegate.name()),
                        "A format from the table of delegates.",
                        "",
                        delegate.magic(),
                        Set.of(Trait.DELEGATED, Trait.ALPHA),
                        this));
            } else {
                requireReplaceable(known.get(), delegate);
            }
        }
        return added;
    }

    /** An entry that could never take effect is an error. */
    private static void requireReplaceable(FormatSpec format, Delegate delegate) {
        String problem = !format.has(Trait.DELEGATED)
                ? "needs no delegate; give the entry a name of its own"
                : !format.name().equals(delegate.name())
                        ? "must be called " + format.name() + " there"
                        : !delegate.magic().isEmpty() ? "has its magic built in" : null;
        if (problem != null) {
            throw Fault.OPTION.error("the table of delegates has " + delegate.name() + ", which " + problem);
        }
    }

    @Override
    public Object newCodec(String name) {
        return TableCodecs.of(name);
    }

    @Override
    public List<String> operatorNames() {
        return List.of();
    }

    @Override
    public @Nullable OperatorSpec operator(String key) {
        return null;
    }

    @Override
    public List<String> attributeNames() {
        return List.of();
    }

    @Override
    public @Nullable AttributeSpec<?> attribute(String key) {
        return null;
    }
}
