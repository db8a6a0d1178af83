package org.polymagick.web.internal.exchange;

import java.io.InputStream;
import java.nio.ByteBuffer;
import org.polymagick.internal.call.ScriptObject;
import org.polymagick.internal.io.BufferStream;
import org.polymagick.internal.text.SavedText;
import org.polymagick.web.Upload;

/** A part of a request's body. */
final class WebUpload implements Upload, ScriptObject {
    private final String name;
    private final String type;
    private final ByteBuffer content;

    WebUpload(String name, String type, ByteBuffer content) {
        this.name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        this.type = type;
        this.content = content.slice();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getType() {
        return type;
    }

    @Override
    public int getSize() {
        return content.limit();
    }

    @Override
    public byte[] getBytes() {
        byte[] bytes = new byte[content.limit()];
        content.get(0, bytes);
        return bytes;
    }

    @Override
    public String getText() {
        return SavedText.decode(getBytes());
    }

    @Override
    public InputStream open() {
        return new BufferStream(content);
    }

    @Override
    public String toString() {
        return name;
    }
}
