package dev.castwright.scripting.groovy;

import groovy.lang.Closure;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * The commands that give way to a script's own methods and closures of the same name. Each takes any arguments, so a method that a
 * script declares is the better match.
 */
public abstract class OverridableCommands extends RuleScript {
    public @Nullable Object point(Object... given) {
        return dispatch("point", given, new MeasureCommands());
    }

    public @Nullable Object plane(Object... given) {
        return dispatch("plane", given, new MeasureCommands());
    }

    public @Nullable Object distance(Object... given) {
        return dispatch("distance", given, new MeasureCommands());
    }

    public @Nullable Object angle(Object... given) {
        return dispatch("angle", given, new MeasureCommands());
    }

    public @Nullable Object paint(Object... given) {
        return dispatch("paint", given, new ExhibitCommands(this));
    }

    public @Nullable Object table(Object... given) {
        return dispatch("table", given, new ExhibitCommands(this));
    }

    public @Nullable Object plot(Object... given) {
        return dispatch("plot", given, new ExhibitCommands(this));
    }

    public @Nullable Object sweep(Object... given) {
        return dispatch("sweep", given, new SweepCommands(this));
    }

    public @Nullable Object trial(Object... given) {
        return dispatch("trial", given, new SweepCommands(this));
    }

    public @Nullable Object accept(Object... given) {
        return dispatch("accept", given, new FindingCommands(this));
    }

    public @Nullable Object unaccept(Object... given) {
        return dispatch("unaccept", given, new FindingCommands(this));
    }

    public @Nullable Object changes(Object... given) {
        return dispatch("changes", given, new FindingCommands(this));
    }

    public @Nullable Object counted(Object... given) {
        return dispatch("counted", given, new FindingCommands(this));
    }

    public @Nullable Object machined(Object... given) {
        return dispatch("machined", given, new FindingCommands(this));
    }

    public @Nullable Object asCast(Object... given) {
        return dispatch("asCast", given, new FindingCommands(this));
    }

    public @Nullable Object test(Object... given) {
        return dispatch("test", given, new FindingCommands(this));
    }

    public @Nullable Object step(Object... given) {
        return dispatch("step", given, new WorkbenchCommands(this));
    }

    public @Nullable Object steps(Object... given) {
        return dispatch("steps", given, new WorkbenchCommands(this));
    }

    public @Nullable Object protect(Object... given) {
        return dispatch("protect", given, new WorkbenchCommands(this));
    }

    public @Nullable Object unprotect(Object... given) {
        return dispatch("unprotect", given, new WorkbenchCommands(this));
    }

    public @Nullable Object pin(Object... given) {
        return dispatch("pin", given, new WorkbenchCommands(this));
    }

    public @Nullable Object unpin(Object... given) {
        return dispatch("unpin", given, new WorkbenchCommands(this));
    }

    public @Nullable Object measure(Object... given) {
        return dispatch("measure", given, new WorkbenchCommands(this));
    }

    public @Nullable Object help(Object... given) {
        return dispatch("help", given, new HelpCommands(this));
    }

    /** So that {@code help} needs no brackets. */
    public @Nullable Object getHelp() {
        return help();
    }

    /** Calls the script's closure of that name, or else the method of the commands. Groovy passes a lone null in place of the array. */
    private @Nullable Object dispatch(String word, Object @Nullable [] given, Object commands) {
        Object[] arguments = given == null ? new Object[1] : given;
        return getBinding().hasVariable(word) && getBinding().getVariable(word) instanceof Closure<?> own
                ? own.call(arguments)
                : InvokerHelper.invokeMethod(commands, word, arguments);
    }
}
