package org.polymagick.internal.text;

import java.util.Collection;
import java.util.List;

/** Matches the names that users type. */
public final class Names {
    private Names() {}

    /** The form in which {@code stroke-width}, {@code stroke_width} and {@code strokeWidth} are one name. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '-' && c != '_' && c != ' ') {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** Whether the name is one of those. */
    public static boolean isAmong(String name, List<String> names) {
        String wanted = key(name);
        for (String each : names) {
            if (key(each).equals(wanted)) {
                return true;
            }
        }
        return false;
    }

    /** {@code ; did you mean 'width'?}, or {@code otherwise} if no known name is close. */
    public static String suggestion(String name, Collection<String> known, String otherwise) {
        String wanted = key(name);
        String best = null;
        int least = Math.min(3, 1 + (wanted.length() + 1) / 4);
        for (String candidate : known) {
            int distance = distance(wanted, key(candidate));
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best == null ? otherwise : "; did you mean '" + best + "'?";
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that make one from the other. */
    private static int distance(String a, String b) {
        if (Math.abs(a.length() - b.length()) > 2) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
