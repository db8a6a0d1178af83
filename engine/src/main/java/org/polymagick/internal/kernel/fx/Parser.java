package org.polymagick.internal.kernel.fx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.kernel.fx.Token.Kind;

/**
 * Reads an expression into a tree. Operators bind as in C, but for {@code ^}, which raises to a power, binds tighter
 * than a sign before it, and groups from the left. Built-in names ignore case, and variables do not.
 */
final class Parser {
    /** The parser, the compiler and the steps all recurse, so a chain is bounded as nesting is, to spare the stack. */
    private static final int LONGEST_CHAIN = 1000;

    private static final Pattern ASSIGNMENT = Pattern.compile("(?:[-+*/%^&|]|<<|>>)?=");
    private static final List<String> FORMS = List.of("if", "while", "do", "for", "rand", "channel", "debug");
    private static final Node ZERO = new Node.Literal(0);
    private static final Node ONE = new Node.Literal(1);

    private final Lexer lexer;
    private final Set<String> variables = new HashSet<>();
    private int nesting;

    /** The most operators that lie on one path down the part of the tree that is being read. */
    private int chain;

    private Parser(String text) {
        this.lexer = new Lexer(text);
    }

    static Node parse(String text) {
        Parser parser = new Parser(text);
        Node tree = parser.statements();
        Token rest = parser.lexer.take();
        if (rest.kind() != Kind.END) {
            throw rest.error("expected an operator but found " + rest);
        }
        return tree;
    }

    private Node statements() {
        List<Node> statements = new ArrayList<>(List.of(statement()));
        while (lexer.skip(";")) {
            Token next = lexer.peek(0);
            if (next.kind() != Kind.END && !next.is(")") && !next.is(",") && !next.is(";")) {
                statements.add(statement());
            }
        }
        return statements.size() == 1 ? statements.get(0) : new Node.Sequence(statements);
    }

    private Node statement() {
        return nested(() -> {
            if (lexer.peek(0).kind() == Kind.NAME
                    && ASSIGNMENT.matcher(lexer.peek(1).text()).matches()) {
                return assignment(lexer.take(), lexer.take().text());
            }
            Node test = infix(0);
            if (!lexer.skip("?")) {
                return test;
            }
            Node yes = statement();
            lexer.expect(":");
            return new Choice(test, yes, statement());
        });
    }

    private Node assignment(Token name, String sign) {
        if (References.isReserved(name.word())) {
            throw name.error(name + " is built in, so give the variable another name, such as '" + name.text()
                    + name.text() + "'");
        }
        Node value = statement();
        if (!sign.equals("=")) {
            value = new Call(Signs.infix(sign.substring(0, sign.length() - 1)), List.of(variable(name), value));
        }
        variables.add(name.text());
        return new Node.Assignment(name.text(), value);
    }

    private Node variable(Token name) {
        if (!variables.contains(name.text())) {
            throw name.error("the variable " + name + " has no value yet");
        }
        return new Node.Variable(name.text());
    }

    private Node infix(int leastLevel) {
        int outer = chain;
        chain = 0;
        Node left = prefixed(this::power);
        lexer.splitDoubleSign();
        while (Signs.level(lexer.peek(0)) >= leastLevel) {
            Token sign = lexer.take();
            Node right = nested(() -> infix(Signs.level(sign) + 1));
            lengthen();
            left = switch (sign.text()) {
                case "&&" -> new Choice(left, new Call(Signs.TRUTH, List.of(right)), ZERO);
                case "||" -> new Choice(left, ONE, new Call(Signs.TRUTH, List.of(right)));
                default -> new Call(Signs.infix(sign.text()), List.of(left, right));
            };
        }
        chain = Math.max(outer, chain);
        return left;
    }

    private Node prefixed(Supplier<Node> operand) {
        if (isStep(lexer.peek(0)) && variables.contains(lexer.peek(1).text())) {
            Token sign = lexer.take();
            return stepped(lexer.take(), sign);
        }
        lexer.splitDoubleSign();
        Formula formula = Signs.prefix(lexer.peek(0).text());
        if (formula == null) {
            return operand.get();
        }
        lexer.take();
        return new Call(formula, List.of(nested(() -> prefixed(operand))));
    }

    private Node power() {
        Node base = primary();
        while (lexer.peek(0).is("^") || lexer.peek(0).is("**")) {
            lexer.take();
            base = new Call(Signs.POWER, List.of(base, prefixed(this::primary)));
            lengthen();
        }
        return base;
    }

    private Node primary() {
        Token token = lexer.take();
        if (token.kind() == Kind.NUMBER) {
            return new Node.Literal(Lexer.value(token));
        } else if (token.is("(")) {
            Node inner = statements();
            lexer.expect(")");
            return inner;
        } else if (token.kind() != Kind.NAME && token.kind() != Kind.HEX_COLOR) {
            throw token.error("expected a value but found " + token);
        } else if (lexer.peek(0).is("(")
                && (FORMS.contains(token.word()) || Functions.FORMULAS.containsKey(token.word()))) {
            return call(token);
        } else if (variables.contains(token.text())) {
            return postfixed(token);
        }
        return new References(lexer, this::statement, lexer.peek(0).is("(") ? FORMS : variables).read(token);
    }

    /** In {@code xx--1} an operand follows, so the two signs are a subtraction and a negation. */
    private Node postfixed(Token name) {
        Token after = lexer.peek(1);
        if (!isStep(lexer.peek(0)) || after.is("(") || (after.kind() != Kind.SIGN && after.kind() != Kind.END)) {
            return variable(name);
        }
        Token sign = lexer.take();
        return new Call(sign.is("++") ? Signs.SUBTRACT : Signs.ADD, List.of(stepped(name, sign), ONE));
    }

    private static boolean isStep(Token token) {
        return token.is("++") || token.is("--");
    }

    private Node stepped(Token name, Token sign) {
        Formula formula = sign.is("++") ? Signs.ADD : Signs.SUBTRACT;
        return new Node.Assignment(name.text(), new Call(formula, List.of(variable(name), ONE)));
    }

    private Node call(Token name) {
        List<Node> given = new ArrayList<>();
        lexer.expect("(");
        if (!lexer.skip(")")) {
            do {
                given.add(statements());
            } while (lexer.skip(","));
            lexer.expect(")");
        }
        Formula formula = Functions.FORMULAS.get(name.word());
        if (formula != null) {
            return new Call(formula, counted(name, given, formula.arity(), formula.arity()));
        }
        return switch (name.word()) {
            case "if" -> new Choice(counted(name, given, 3, 3).get(0), given.get(1), given.get(2));
            case "while" -> new Loop(counted(name, given, 2, 2).get(0), given.get(1), false);
            case "do" -> new Loop(counted(name, given, 2, 2).get(1), given.get(0), true);
            case "for" ->
                new Node.Sequence(
                        List.of(counted(name, given, 3, 3).get(0), new Loop(given.get(1), given.get(2), false)));
            case "channel" -> new Node.ByChannel(counted(name, given, 1, 5));
            case "debug" -> new Node.Debug(counted(name, given, 1, 1).get(0), name.start());
            default -> {
                counted(name, given, 0, 0);
                yield new Node.Rand();
            }
        };
    }

    private static List<Node> counted(Token name, List<Node> given, int least, int most) {
        if (given.size() < least || given.size() > most) {
            throw name.error(name + " takes " + (least == most ? "" : least + " to ") + most
                    + (most == 1 ? " argument" : " arguments") + ", not " + given.size());
        }
        return given;
    }

    private Node nested(Supplier<Node> part) {
        Job.current().limits().check(Limit.NESTING, ++nesting, "the expression");
        Node node = part.get();
        nesting--;
        return node;
    }

    private void lengthen() {
        if (++chain > LONGEST_CHAIN) {
            throw Fault.LIMIT.error("the expression chains operators past the fixed limit of " + LONGEST_CHAIN
                    + "; keep a part in a variable");
        }
    }
}
