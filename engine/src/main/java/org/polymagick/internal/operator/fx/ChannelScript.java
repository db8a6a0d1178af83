package org.polymagick.internal.operator.fx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.value.Level;

/** Reads the language of {@link ChannelFx}. */
final class ChannelScript {
    private static final Pattern TOKEN = Pattern.compile("<=>|=>|[\\w.%+-]+|\\S");

    private final String text;
    private final Matcher tokens;
    private String token = "";
    private int position;

    private ChannelScript(String text) {
        this.text = text;
        this.tokens = TOKEN.matcher(text);
        advance();
    }

    /** One recipe for each image that the script makes. */
    static List<Recipe> parse(String text) {
        return new ChannelScript(text).recipes();
    }

    private List<Recipe> recipes() {
        List<Recipe> recipes = new ArrayList<>();
        int source = 0;
        do {
            int base = source;
            List<Recipe.Move> moves = new ArrayList<>();
            while (!token.isEmpty() && !token.equals(";")) {
                if (skip("|")) {
                    source++;
                } else if (moves.isEmpty() || !skip(",")) {
                    moves(source, moves);
                }
            }
            if (moves.isEmpty()) {
                throw error("a channel");
            }
            recipes.add(new Recipe(base, moves));
        } while (skip(";") && !token.isEmpty());
        return recipes;
    }

    private void moves(int source, List<Recipe.Move> moves) {
        int start = position;
        Slot first = slot();
        if (skip("<=>")) {
            Slot second = slot();
            moves.add(new Recipe.Copy(source, first, second));
            moves.add(new Recipe.Copy(source, second, first));
        } else if (skip("=>")) {
            moves.add(new Recipe.Copy(source, first, slot()));
        } else if (skip("=")) {
            moves.add(new Recipe.Fill(level(), first));
        } else if (moves.stream().filter(Recipe.Extract.class::isInstance).count() < Recipe.MOST_CHANNELS) {
            moves.add(new Recipe.Extract(source, first));
        } else {
            throw new IllegalArgumentException("at position " + (start + 1) + " of the expression, there are more than "
                    + Recipe.MOST_CHANNELS + " channels for one image");
        }
    }

    private Slot slot() {
        Slot slot = Slot.named(token.toLowerCase(Locale.ROOT));
        if (slot == null) {
            throw error("a channel (red, green, blue, cyan, magenta, yellow, black, alpha, gray, or 0 to 4)");
        }
        advance();
        return slot;
    }

    private Level level() {
        try {
            Level level = Level.parse(token);
            advance();
            return level;
        } catch (IllegalArgumentException e) {
            throw error("a level from 0 to 65535, or a share such as 50%,");
        }
    }

    private boolean skip(String sign) {
        boolean found = token.equals(sign);
        if (found) {
            advance();
        }
        return found;
    }

    private void advance() {
        boolean found = tokens.find();
        token = found ? tokens.group() : "";
        position = found ? tokens.start() : text.length();
    }

    private IllegalArgumentException error(String expected) {
        return new IllegalArgumentException("at position " + (position + 1) + " of the expression, expected " + expected
                + " but found " + (token.isEmpty() ? "the end" : "'" + token + "'"));
    }
}
