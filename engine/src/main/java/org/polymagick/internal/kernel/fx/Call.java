package org.polymagick.internal.kernel.fx;

import java.util.List;

/** An operator or a pure function with its arguments. */
record Call(Formula formula, List<Node> arguments) implements Node {
    @Override
    public Step compile(Compilation compilation) {
        Step first = arguments.get(0).compile(compilation);
        Step second = formula.arity() == 1 ? first : arguments.get(1).compile(compilation);
        Formula.Body body = formula.body();
        if (first instanceof Step.Constant a && second instanceof Step.Constant b) {
            double[] out = new double[1];
            body.apply(new double[] {a.value()}, new double[] {b.value()}, out, 1);
            return new Step.Constant(out[0]);
        }
        int result = compilation.register();
        return (lanes, active) -> {
            double[] a = first.run(lanes, active);
            double[] b = formula.arity() == 1 ? a : second.run(lanes, active);
            double[] out = lanes.register(result);
            body.apply(a, b, out, lanes.count());
            return out;
        };
    }
}
