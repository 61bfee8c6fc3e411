package dev.castwright.scripting.groovy;

import dev.castwright.scripting.reference.ApiReference;
import java.util.stream.Collectors;

/** The command that looks a word up in the reference. */
public final class HelpCommands {
    private final ViewScript script;

    HelpCommands(ViewScript script) {
        this.script = script;
    }

    public void help() {
        script.session().output().println(ApiReference.read().overview());
    }

    public void help(String topic) {
        String word = topic.replaceFirst("\\([^()]*\\)$", "").replaceFirst(".*\\.", "");
        String options = Vocabulary.options(word, script.study()).stream()
                .map(option -> "\n  " + option.name() + ": " + option.help())
                .collect(Collectors.joining());
        script.session()
                .output()
                .println(
                        ApiReference.read().explain(topic) + (options.isEmpty() ? "" : "\nIts options are:" + options));
    }
}
