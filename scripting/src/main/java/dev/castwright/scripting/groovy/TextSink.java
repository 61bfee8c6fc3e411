package dev.castwright.scripting.groovy;

import java.io.Writer;
import java.util.function.Consumer;

/** A writer that hands each piece of text straight on, as a script's output needs. */
public final class TextSink extends Writer {
    private final Consumer<String> receiver;

    public TextSink(Consumer<String> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void write(char[] characters, int offset, int length) {
        receiver.accept(new String(characters, offset, length));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
