package dev.castwright.scripting.groovy;

import groovy.lang.Closure;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * The commands that give way to a script's own methods and closures of the same name. Each takes any arguments, so a method that a
 * script declares is the better match.
 */
public abstract class YieldingWords extends RuleScript {
    public @Nullable Object point(Object... given) {
        return say("point", given, new MeasureWords());
    }

    public @Nullable Object plane(Object... given) {
        return say("plane", given, new MeasureWords());
    }

    public @Nullable Object distance(Object... given) {
        return say("distance", given, new MeasureWords());
    }

    public @Nullable Object angle(Object... given) {
        return say("angle", given, new MeasureWords());
    }

    public @Nullable Object paint(Object... given) {
        return say("paint", given, new ExhibitWords(this));
    }

    public @Nullable Object table(Object... given) {
        return say("table", given, new ExhibitWords(this));
    }

    public @Nullable Object plot(Object... given) {
        return say("plot", given, new ExhibitWords(this));
    }

    public @Nullable Object sweep(Object... given) {
        return say("sweep", given, new SweepWords(this));
    }

    public @Nullable Object trial(Object... given) {
        return say("trial", given, new SweepWords(this));
    }

    public @Nullable Object accept(Object... given) {
        return say("accept", given, new FindingWords(this));
    }

    public @Nullable Object unaccept(Object... given) {
        return say("unaccept", given, new FindingWords(this));
    }

    public @Nullable Object changes(Object... given) {
        return say("changes", given, new FindingWords(this));
    }

    public @Nullable Object counted(Object... given) {
        return say("counted", given, new FindingWords(this));
    }

    public @Nullable Object machined(Object... given) {
        return say("machined", given, new FindingWords(this));
    }

    public @Nullable Object asCast(Object... given) {
        return say("asCast", given, new FindingWords(this));
    }

    public @Nullable Object test(Object... given) {
        return say("test", given, new FindingWords(this));
    }

    public @Nullable Object step(Object... given) {
        return say("step", given, new WorkbenchWords(this));
    }

    public @Nullable Object steps(Object... given) {
        return say("steps", given, new WorkbenchWords(this));
    }

    public @Nullable Object protect(Object... given) {
        return say("protect", given, new WorkbenchWords(this));
    }

    public @Nullable Object unprotect(Object... given) {
        return say("unprotect", given, new WorkbenchWords(this));
    }

    public @Nullable Object pin(Object... given) {
        return say("pin", given, new WorkbenchWords(this));
    }

    public @Nullable Object unpin(Object... given) {
        return say("unpin", given, new WorkbenchWords(this));
    }

    public @Nullable Object measure(Object... given) {
        return say("measure", given, new WorkbenchWords(this));
    }

    public @Nullable Object help(Object... given) {
        return say("help", given, new HelpWords(this));
    }

    /** So that {@code help} needs no brackets. */
    public @Nullable Object getHelp() {
        return help();
    }

    private @Nullable Object say(String word, Object @Nullable [] given, Object words) {
        Object[] arguments = given == null ? new Object[1] : given;
        return getBinding().hasVariable(word) && getBinding().getVariable(word) instanceof Closure<?> own
                ? own.call(arguments)
                : InvokerHelper.invokeMethod(words, word, arguments);
    }
}
