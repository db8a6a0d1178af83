package org.polymagick.internal.codec.document;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;

/** The attributes that only documents have. */
public final class DocumentSettings {
    /** The password of an encrypted PDF. */
    @Attribute("authenticate")
    public static final Key<String> PASSWORD = Key.setting(null);

    private DocumentSettings() {}
}
