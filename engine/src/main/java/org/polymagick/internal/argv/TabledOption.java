package org.polymagick.internal.argv;

/** An option that is a constant of an enumeration, and is described in one line there. */
interface TabledOption extends Option {
    /** What {@link Option} asks for by those names. */
    record Entry(String usage, Role role, String help) {}

    Entry entry();

    @Override
    default String usage() {
        return entry().usage();
    }

    @Override
    default Role role() {
        return entry().role();
    }

    @Override
    default String help() {
        return entry().help();
    }
}
