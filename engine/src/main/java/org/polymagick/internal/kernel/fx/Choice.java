package org.polymagick.internal.kernel.fx;

/** One of two values. Each side runs for the pixels that chose it, and not at all if none did. */
record Choice(Node test, Node yes, Node no) implements Node {
    @Override
    public Step compile(Compilation compilation) {
        Step condition = test.compile(compilation);
        if (condition instanceof Step.Constant known) {
            return (Formula.isTrue(known.value()) ? yes : no).compile(compilation);
        }
        Step ifTrue = yes.compile(compilation);
        Step ifFalse = no.compile(compilation);
        int chosen = compilation.register();
        int others = compilation.register();
        int result = compilation.register();
        return (lanes, active) -> {
            double[] agreeing = lanes.register(chosen);
            double[] rest = lanes.register(others);
            double[] out = lanes.register(result);
            if (!lanes.narrow(active, condition.run(lanes, active), agreeing)) {
                return ifFalse.run(lanes, active);
            }
            Signs.SUBTRACT.body().apply(active, agreeing, rest, lanes.count());
            if (!lanes.any(rest)) {
                return ifTrue.run(lanes, active);
            }
            System.arraycopy(ifTrue.run(lanes, agreeing), 0, out, 0, lanes.count());
            lanes.copy(ifFalse.run(lanes, rest), out, rest);
            return out;
        };
    }
}
