package dev.castwright.scripting.groovy;

import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Exhibit;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Outcome;
import dev.castwright.study.check.Reporting;
import dev.castwright.study.check.Severity;
import dev.castwright.study.exhibit.ShowExhibits;
import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import groovy.lang.Script;
import groovy.transform.ThreadInterrupt;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.runtime.FormatHelper;
import org.codehaus.groovy.runtime.MethodClosure;
import org.jspecify.annotations.Nullable;

/** Runs Groovy against a study, one piece after another. Scripts have the user's full rights. */
public final class ScriptSession {
    private final Study study;
    private final PrintWriter output;
    private final Consumer<String> warnings;
    private final Binding binding = new Binding();
    private final Lazy<GroovyShell> shell;

    private final Set<Outcome.Status> checks = ConcurrentHashMap.newKeySet();
    private final AtomicInteger runs = new AtomicInteger();
    private final Map<String, Rule> rules = Collections.synchronizedMap(new LinkedHashMap<>());

    /** The file of the code that is running. */
    private volatile Path source = Path.of("");

    /** The name under which that code was compiled. */
    private volatile String sourceName = "";

    private final boolean own;
    private final MeasureCache measured = new MeasureCache();
    private volatile @Nullable ShowExhibits exhibits;
    /** The check that was shown when the first of those exhibits took its place. */
    private volatile @Nullable Check displaced;

    private volatile boolean unchecked;
    private volatile Consumer<Finding> findings = finding -> {};

    private ScriptSession(Study study, PrintWriter output, Consumer<String> warnings, boolean own) {
        this.study = study;
        this.output = output;
        this.warnings = warnings;
        this.own = own;
        shell = new Lazy<>(
                progress -> new GroovyShell(StudyScript.class.getClassLoader(), binding, dialect(() -> source)));
        binding.setVariable("out", output);
    }

    /** How scripts are compiled. The supplier gives the file that warnings name. */
    static CompilerConfiguration dialect(Supplier<Path> file) {
        CompilerConfiguration configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(StudyScript.class.getName());
        configuration.addCompilationCustomizers(
                new LastingVariables(),
                new HelpTopics(),
                new BlendConditionWarning(file),
                new ASTTransformationCustomizer(ThreadInterrupt.class));
        return configuration;
    }

    /** A session in which each piece's variables, methods and rules last for the next. */
    public static ScriptSession of(Study study, PrintWriter output, Consumer<String> warnings) {
        return new ScriptSession(study, output, warnings, true);
    }

    static List<Rule> builtInRules(Study study, PrintWriter output, Progress progress) {
        ScriptSession session = new ScriptSession(study, output, warning -> {}, false);
        session.run(() -> BuiltInRules.script(session.binding), BuiltInRules.SOURCE_NAME, BuiltInRules.FILE, progress);
        return session.rules();
    }

    /**
     * Runs some code and returns its value as text, if it has one.
     *
     * @param file where the code is from. A part that is not in the working folder is looked for beside it
     * @throws ScriptFault if it does not compile or it fails
     * @throws CancellationException if the progress is cancelled, even in an endless loop
     */
    public Optional<String> run(String code, Path file, Progress progress) {
        String name = "entry" + runs.incrementAndGet() + ".groovy";
        try {
            return run(() -> shell.get(progress).parse(code, name), name, file, progress);
        } catch (ScriptFault fault) {
            throw fault.advised(code);
        }
    }

    private Optional<String> run(Supplier<Script> script, String name, Path file, Progress progress) {
        source = file;
        sourceName = name;
        AtomicReference<Optional<String>> value = new AtomicReference<>(Optional.empty());
        Optional<Throwable> thrown = ScriptThread.run(
                () -> value.set(
                        Optional.ofNullable(attached(script.get()).run()).map(FormatHelper::toString)),
                null,
                warnings,
                progress);
        output.flush();
        if (thrown.isPresent()) {
            throw ScriptFault.of(thrown.get(), name);
        }
        return Objects.requireNonNull(value.get());
    }

    /** The rules that its code has defined. */
    public List<Rule> rules() {
        return List.copyOf(rules.values());
    }

    /** Whether a rule has been defined since the last check was made. */
    public boolean hasUncheckedRules() {
        return unchecked;
    }

    /** A check that runs this session's rules, after any others. */
    public Check check(Options options, boolean builtIn, List<Path> files) {
        unchecked = false;
        return new Check(options, builtIn, files, rules(), output, List.of(), exhibits);
    }

    /** Drops those of some rules that it still has, and returns the line that does the same if there were any. */
    public Optional<ScriptLine> forget(Collection<Rule> unwanted) {
        Object[] names = unwanted.stream()
                .filter(rule -> rules.remove(rule.name(), rule))
                .map(Rule::name)
                .toArray();
        return names.length == 0 ? Optional.empty() : Optional.of(ScriptLine.of("forgetRules", names));
    }

    /** Drops the rules with these names, or all if there are none. */
    void forgetRules(List<String> names) {
        unchecked |= rules.keySet().removeIf(name -> names.isEmpty() || names.contains(name));
    }

    void define(String name, Severity severity, String advice, Reporting reporting, Runnable body) {
        String compiled = sourceName;
        Path place = source.getFileName();
        rules.put(
                name,
                new Rule(
                        name,
                        severity,
                        advice,
                        reporting,
                        own,
                        source,
                        body,
                        thrown ->
                                place + ", " + ScriptFault.of(thrown, compiled).getMessage()));
        unchecked = true;
    }

    /** Passes on the findings of every analysis that the code runs from now on. */
    public void passFindingsTo(Consumer<Finding> taker) {
        findings = taker;
    }

    /** Whether a check that the code ran ended so: flagged if it found an error, and broken if a rule threw. */
    public boolean hadCheck(Outcome.Status status) {
        return checks.contains(status);
    }

    /** What could stand at the end of this code. It calls nothing of the user's. */
    public Completion complete(String code) {
        return Completion.of(code, variables(), study);
    }

    /** Lets {@code part} and {@code result} mean the study's again, if a script has taken the names. Returns the lines that do the same. */
    public List<ScriptLine> followStudy() {
        List<String> taken = Stream.of("part", "result")
                .filter(binding.getVariables()::containsKey)
                .toList();
        taken.forEach(binding::removeVariable);
        return taken.stream()
                .map(name -> ScriptLine.of("binding.removeVariable", name))
                .toList();
    }

    /** The command that shows an exhibit, with those that were made of the open part before. */
    ShowExhibits exhibit(Exhibit exhibit) {
        StudiedPart shown = study.studiedPart();
        List<Exhibit> earlier = Optional.ofNullable(exhibits)
                .filter(made -> made.part().equals(shown.part()))
                .map(ShowExhibits::exhibits)
                .orElse(List.of());
        ResultCommand command = shown.resultCommand().orElse(null);
        if (!(command instanceof ShowExhibits)) {
            displaced = command instanceof Check check ? check : null;
        }
        ShowExhibits all = new ShowExhibits(shown.part(), Exhibit.adding(earlier, exhibit));
        exhibits = all;
        return all;
    }

    /** If exhibits are shown in place of a check, that check with them in it. */
    Optional<Check> checkBehindExhibits() {
        return study.studiedPart()
                .resultCommand()
                .filter(ShowExhibits.class::isInstance)
                .flatMap(any -> Optional.ofNullable(displaced))
                .map(check ->
                        check(check.options(), check.builtIn(), check.files()).only(check.only()));
    }

    MeasureCache measured() {
        return measured;
    }

    PrintWriter output() {
        return output;
    }

    Study study() {
        return study;
    }

    void warn(String warning) {
        warnings.accept(warning);
    }

    /** Passes on the findings and warnings of a result that the code has asked for, and notes how a check ended. */
    void produced(Result result) {
        result.findings().forEach(findings);
        if (result instanceof CheckResult checked) {
            checks.add(
                    checked.isIncomplete()
                            ? Outcome.Status.BROKEN
                            : checked.reaches(Severity.ERROR) ? Outcome.Status.FLAGGED : Outcome.Status.PASSED);
        }
        result.warnings().forEach(warnings);
    }

    /** A file that is not in the working folder may be beside the script. */
    Path locate(Path file) {
        return !Files.exists(file) && Files.exists(source.resolveSibling(file)) ? source.resolveSibling(file) : file;
    }

    /** Gives a script its session, and keeps its methods as variables, so that later pieces of code can call them. */
    private Script attached(Script script) {
        if (script instanceof StudyScript own) {
            own.attach(this);
        }
        for (Method method : script.getClass().getDeclaredMethods()) {
            if (!method.isSynthetic()
                    && !Set.of("run", "main").contains(method.getName())
                    && !method.getName().contains("$")) {
                binding.setVariable(method.getName(), new MethodClosure(script, method.getName()));
            }
        }
        return script;
    }

    Map<String, Object> variables() {
        Map<String, Object> variables = new TreeMap<>();
        StudiedPart studiedPart = study.state().studiedPart();
        if (studiedPart != null) {
            variables.put("part", new ScriptPart(studiedPart, this));
            studiedPart.result().ifPresent(result -> variables.put("result", new ScriptResult(studiedPart, this)));
        }
        variables.put("alloy", new Fields(study.decisions().alloy().byKey()));
        Map<?, ?> bound = binding.getVariables();
        bound.forEach((name, value) -> variables.put(name.toString(), Objects.requireNonNullElse(value, "")));
        return variables;
    }
}
