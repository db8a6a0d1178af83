package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.kernel.compose.SeparableBlend.Bilinear;
import org.polymagick.value.Compose;

/** The formulas of the separable blend modes, for a source sample {@code s} and a destination sample {@code d}. */
final class BlendModes {
    /** Half a 16-bit step: it keeps the rounding of floats from tipping a sum over a threshold that it only meets. */
    private static final float SLACK = 0.5f / 65535;

    private BlendModes() {}

    static SeparableBlend.Mode of(Compose compose) {
        return switch (compose) {
            case MINUS_DST -> new Bilinear(0, 1, -1, 0);
            case MINUS_SRC -> new Bilinear(0, -1, 1, 0);
            case MODULUS_ADD -> (s, d) -> s + d > 1 + SLACK ? s + d - 1 : s + d;
            case MODULUS_SUBTRACT -> (s, d) -> s - d < -SLACK ? s - d + 1 : s - d;
            case DIVIDE_DST -> BlendModes::quotient;
            case DIVIDE_SRC -> (s, d) -> quotient(d, s);
            case MULTIPLY -> new Bilinear(1, 0, 0, 0);
            case SCREEN -> new Bilinear(-1, 1, 1, 0);
            case DIFFERENCE -> (s, d) -> Math.abs(s - d);
            case EXCLUSION -> new Bilinear(-2, 1, 1, 0);
            case DARKEN -> Math::min;
            case LIGHTEN -> Math::max;
            case OVERLAY -> (s, d) -> hardLight(d, s);
            case HARD_LIGHT -> BlendModes::hardLight;
            case SOFT_LIGHT -> BlendModes::softLight;
            case PEGTOP_LIGHT -> (s, d) -> d * d * (1 - 2 * s) + 2 * s * d;
            case LINEAR_LIGHT -> new Bilinear(0, 2, 1, -1);
            case VIVID_LIGHT -> BlendModes::vividLight;
            case PIN_LIGHT -> (s, d) -> Math.max(2 * s - 1, Math.min(2 * s, d));
            case HARD_MIX -> (s, d) -> s + d < 1 - SLACK ? 0 : 1;
            case COLOR_DODGE -> BlendModes::dodge;
            case COLOR_BURN -> BlendModes::burn;
            case LINEAR_DODGE -> new Bilinear(0, 1, 1, 0);
            case LINEAR_BURN -> new Bilinear(0, 1, 1, -1);
            case SOFT_DODGE -> (s, d) -> softBurn(d, s);
            case SOFT_BURN -> BlendModes::softBurn;
            case REFLECT -> (s, d) -> dodge(d, s * s);
            case FREEZE -> (s, d) -> 1 - Math.min(1, quotient((1 - s) * (1 - s), d));
            case STAMP -> new Bilinear(0, 1, 2, -1);
            case INTERPOLATE -> (s, d) -> (float) (2 - Math.cos(Math.PI * s) - Math.cos(Math.PI * d)) / 4;
            case NEGATE -> (s, d) -> 1 - Math.abs(1 - s - d);
            default -> throw new IllegalStateException(compose + " is not a separable blend mode");
        };
    }

    /** Black divided by black is black, and anything else divided by black is white. */
    private static float quotient(float dividend, float divisor) {
        return Math.abs(divisor) > SLACK ? dividend / divisor : dividend > SLACK ? 1 : 0;
    }

    private static float dodge(float s, float d) {
        return Math.min(1, quotient(d, 1 - s));
    }

    private static float burn(float s, float d) {
        return 1 - dodge(1 - s, 1 - d);
    }

    private static float hardLight(float s, float d) {
        return s <= 0.5f ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d);
    }

    private static float softLight(float s, float d) {
        if (s <= 0.5f) {
            return d - (1 - 2 * s) * d * (1 - d);
        }
        float lifted = d <= 0.25f ? ((16 * d - 12) * d + 4) * d : (float) Math.sqrt(d);
        return d + (2 * s - 1) * (lifted - d);
    }

    private static float vividLight(float s, float d) {
        if (s < SLACK || s > 1 - SLACK) {
            return s;
        }
        return s <= 0.5f ? 1 - (1 - d) / (2 * s) : d / (2 * (1 - s));
    }

    private static float softBurn(float s, float d) {
        return s + d < 1 ? quotient(d, 1 - s) / 2 : 1 - quotient(1 - s, d) / 2;
    }
}
