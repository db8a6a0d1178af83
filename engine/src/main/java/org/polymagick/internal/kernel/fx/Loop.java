package org.polymagick.internal.kernel.fx;

import java.util.Arrays;

/**
 * Repeats its body while a test holds. Pixels drop out as they finish, and each gets the value that the body last had
 * for it, or 0 if it never ran.
 */
record Loop(Node test, Node body, boolean bodyFirst) implements Node {
    @Override
    public Step compile(Compilation compilation) {
        Step condition = test.compile(compilation);
        Step round = body.compile(compilation);
        int mask = compilation.register();
        int result = compilation.register();
        return (lanes, active) -> {
            double[] going = lanes.register(mask);
            double[] out = lanes.register(result);
            System.arraycopy(active, 0, going, 0, lanes.count());
            Arrays.fill(out, 0);
            boolean again = bodyFirst || lanes.narrow(going, condition.run(lanes, going), going);
            while (again) {
                lanes.countRound();
                lanes.copy(round.run(lanes, going), out, going);
                again = lanes.narrow(going, condition.run(lanes, going), going);
            }
            return out;
        };
    }
}
