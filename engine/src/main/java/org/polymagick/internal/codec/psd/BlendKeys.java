package org.polymagick.internal.codec.psd;

import java.util.Map;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Compose;

/** The keys of Photoshop's blend modes. */
final class BlendKeys {
    private static final String NORMAL = "norm";

    private static final Map<String, Compose> MODES = Map.ofEntries(
            Map.entry(NORMAL, Compose.OVER),
            Map.entry("diss", Compose.DISSOLVE),
            Map.entry("dark", Compose.DARKEN),
            Map.entry("mul ", Compose.MULTIPLY),
            Map.entry("idiv", Compose.COLOR_BURN),
            Map.entry("lbrn", Compose.LINEAR_BURN),
            Map.entry("dkCl", Compose.DARKEN_INTENSITY),
            Map.entry("lite", Compose.LIGHTEN),
            Map.entry("scrn", Compose.SCREEN),
            Map.entry("div ", Compose.COLOR_DODGE),
            Map.entry("lddg", Compose.LINEAR_DODGE),
            Map.entry("lgCl", Compose.LIGHTEN_INTENSITY),
            Map.entry("over", Compose.OVERLAY),
            Map.entry("sLit", Compose.SOFT_LIGHT),
            Map.entry("hLit", Compose.HARD_LIGHT),
            Map.entry("vLit", Compose.VIVID_LIGHT),
            Map.entry("lLit", Compose.LINEAR_LIGHT),
            Map.entry("pLit", Compose.PIN_LIGHT),
            Map.entry("hMix", Compose.HARD_MIX),
            Map.entry("diff", Compose.DIFFERENCE),
            Map.entry("smud", Compose.EXCLUSION),
            Map.entry("fsub", Compose.MINUS_SRC),
            Map.entry("fdiv", Compose.DIVIDE_SRC),
            Map.entry("hue ", Compose.HUE),
            Map.entry("sat ", Compose.SATURATE),
            Map.entry("colr", Compose.COLORIZE),
            Map.entry("lum ", Compose.LUMINIZE));

    private BlendKeys() {}

    static Compose compose(String key) {
        return MODES.getOrDefault(key, Compose.OVER);
    }

    /** The key for a layer. A hidden one, whose compose is None, is normal. */
    static String key(Compose compose) {
        for (Map.Entry<String, Compose> mode : MODES.entrySet()) {
            if (mode.getValue() == compose) {
                return mode.getKey();
            }
        }
        if (compose != Compose.DST) {
            Fault.OPTION.warn("Photoshop has no blend mode like " + compose.keyword() + ", so the layer is Normal");
        }
        return NORMAL;
    }
}
