package org.polymagick.internal.kernel.fx;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.kernel.fx.Token.Kind;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Color;

/**
 * Reads what a name refers to: a constant, a colour, or a path of the form <em>frame.place.aspect</em> or
 * <em>frame.fact.channel</em>, any part of which may be left out, as in {@code u[1].p{3,4}.r}, {@code v.mean.g} and {@code
 * hue}.
 */
final class References {
    private static final List<String> PLAIN = List.of("i", "j", "u", "v", "s", "p", "t", "n");

    private final Lexer lexer;
    private final Supplier<Node> expression;
    private final Collection<String> otherNames;

    /** {@code expression} reads an index or a coordinate, and {@code otherNames} are offered for a misspelt name. */
    References(Lexer lexer, Supplier<Node> expression, Collection<String> otherNames) {
        this.lexer = lexer;
        this.expression = expression;
        this.otherNames = otherNames;
    }

    /** Whether a variable cannot have that name. Longer names of facts and aspects, and those of colours, it may. */
    static boolean isReserved(String word) {
        return Functions.CONSTANTS.containsKey(word)
                || (word.length() == 1 && builtIn().contains(word));
    }

    private static Set<String> builtIn() {
        Set<String> names = new TreeSet<>(PLAIN);
        names.addAll(Aspect.BY_NAME.keySet());
        names.addAll(Facts.names());
        return names;
    }

    /** What the name starts, which has just been taken. */
    Node read(Token name) {
        Double constant = Functions.CONSTANTS.get(name.word());
        if (constant != null) {
            return new Node.Literal(constant);
        }
        return switch (name.word()) {
            case "i" -> new Node.Coordinate(true);
            case "j" -> new Node.Coordinate(false);
            case "t" -> Node.CURRENT_FRAME;
            case "n" -> Node.FRAME_COUNT;
            case "u" -> frame(name, lexer.skip("[") ? closed(expression.get(), "]") : new Node.Literal(0));
            case "v" -> frame(name, new Node.Literal(1));
            case "s" -> frame(name, Node.CURRENT_FRAME);
            default -> {
                Node member = member(name, name, Node.CURRENT_FRAME);
                yield member != null ? member : new Node.Swatch(color(name), suffix());
            }
        };
    }

    private Node frame(Token start, Node index) {
        if (!lexer.skip(".")) {
            return new Lookup(start, index, null, null);
        }
        Token name = lexer.take();
        Node member = member(start, name, index);
        if (member == null) {
            throw name.error("expected a channel, a property or a statistic but found " + name
                    + Names.suggestion(name.text(), builtIn(), ""));
        }
        return member;
    }

    private @Nullable Node member(Token start, Token first, Node index) {
        Token name = first.word().equals("image") && lexer.skip(".") ? lexer.take() : first;
        if (name.word().equals("p")) {
            Lookup.Place place = place();
            return new Lookup(start, index, place, suffix());
        }
        Aspect aspect = Aspect.BY_NAME.get(name.word());
        if (aspect != null) {
            return new Lookup(start, index, null, aspect);
        }
        String fact = name.word();
        if (lexer.peek(0).is(".")
                && Facts.names().contains(fact + "." + lexer.peek(1).word())) {
            fact += lexer.take().text() + lexer.take().word();
        }
        if (!Facts.names().contains(fact)) {
            return null;
        }
        return new Facts.Fact(start, index, fact, Facts.isStatistic(fact) ? suffix() : null);
    }

    private Lookup.@Nullable Place place() {
        boolean relative = lexer.skip("[");
        if (!relative && !lexer.skip("{")) {
            return null;
        }
        Node x = closed(expression.get(), ",");
        Node y = closed(expression.get(), relative ? "]" : "}");
        return relative
                ? new Lookup.Place(
                        new Call(Signs.ADD, List.of(new Node.Coordinate(true), x)),
                        new Call(Signs.ADD, List.of(new Node.Coordinate(false), y)))
                : new Lookup.Place(x, y);
    }

    private Node closed(Node node, String sign) {
        lexer.expect(sign);
        return node;
    }

    private @Nullable Aspect suffix() {
        if (!lexer.skip(".")) {
            return null;
        }
        Token name = lexer.take();
        Aspect aspect = Aspect.BY_NAME.get(name.word());
        if (aspect == null) {
            throw name.error("expected one of " + String.join(", ", Aspect.BY_NAME.keySet()) + " but found " + name);
        }
        return aspect;
    }

    private Color color(Token name) {
        boolean called = lexer.peek(0).is("(");
        String text = called ? lexer.takeThroughParenthesis(name) : name.text();
        try {
            return Color.parse(text);
        } catch (IllegalArgumentException e) {
            if (name.kind() == Kind.HEX_COLOR) {
                throw name.error(String.valueOf(e.getMessage()));
            }
            Set<String> known = called ? new TreeSet<>(Functions.FORMULAS.keySet()) : builtIn();
            known.addAll(otherNames);
            throw name.error("'" + text + "' is no " + (called ? "function" : "symbol, variable") + " or colour"
                    + Names.suggestion(name.text(), known, ""));
        }
    }
}
