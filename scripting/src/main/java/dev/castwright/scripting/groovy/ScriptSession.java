package dev.castwright.scripting.groovy;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.scripting.study.Study;
import dev.castwright.scripting.study.Subject;
import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import groovy.lang.Script;
import groovy.transform.ThreadInterrupt;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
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
    private final Path folder;
    private final Binding binding = new Binding();
    private final GroovyShell shell;
    private final List<Finding> findings = new CopyOnWriteArrayList<>();
    private final AtomicInteger runs = new AtomicInteger();

    private ScriptSession(
            Study study,
            PrintWriter output,
            Consumer<String> warnings,
            Path folder,
            CompilerConfiguration configuration) {
        this.study = study;
        this.output = output;
        this.warnings = warnings;
        this.folder = folder;
        configuration.setScriptBaseClass(StudyScript.class.getName());
        configuration.addCompilationCustomizers(new ASTTransformationCustomizer(ThreadInterrupt.class));
        shell = new GroovyShell(StudyScript.class.getClassLoader(), binding, configuration);
        binding.setVariable("out", output);
    }

    /** A session for a script file. A part that is not in the working folder is looked for beside the script. */
    public static ScriptSession forFile(Path script, Study study, PrintWriter output, Consumer<String> warnings) {
        return new ScriptSession(study, output, warnings, script.resolveSibling(""), new CompilerConfiguration());
    }

    /** A session in which each entry's variables and methods last for the next. */
    public static ScriptSession forConsole(Study study, PrintWriter output, Consumer<String> warnings) {
        return new ScriptSession(
                study,
                output,
                warnings,
                Path.of(""),
                new CompilerConfiguration().addCompilationCustomizers(new LastingVariables()));
    }

    /**
     * Runs some code and returns its value as text, if it has one.
     *
     * @throws ScriptFault if it does not compile or it fails
     * @throws CancellationException if the progress is cancelled, even in an endless loop
     */
    public Optional<String> run(String code, Progress progress) {
        String name = "entry" + runs.incrementAndGet() + ".groovy";
        AtomicReference<Optional<String>> value = new AtomicReference<>(Optional.empty());
        AtomicReference<@Nullable ScriptFault> fault = new AtomicReference<>();
        ScriptThread.runUntilCancelled(
                () -> {
                    try {
                        value.set(Optional.ofNullable(compile(code, name).run()).map(FormatHelper::toString));
                    } catch (Throwable thrown) {
                        fault.set(ScriptFault.of(thrown, name));
                    } finally {
                        output.flush();
                    }
                },
                progress);
        ScriptFault failure = fault.get();
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(value.get());
    }

    /** The findings of every analysis that the code has run. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** What could stand at the end of this code. It calls nothing of the user's. */
    public Completion complete(String code) {
        return Completion.of(code, variables(), study);
    }

    /** Lets {@code part} and {@code result} mean the study's again, if a script has taken the names for its own. */
    public void followStudy() {
        binding.removeVariable("part");
        binding.removeVariable("result");
    }

    Study study() {
        return study;
    }

    void warn(String warning) {
        warnings.accept(warning);
    }

    void produced(Result result) {
        findings.addAll(result.findings());
        result.warnings().forEach(warnings);
    }

    Path locate(Path file) {
        return !Files.exists(file) && Files.exists(folder.resolve(file)) ? folder.resolve(file) : file;
    }

    private Script compile(String code, String name) {
        Script script = shell.parse(code, name);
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

    private Map<String, Object> variables() {
        Map<String, Object> variables = new TreeMap<>();
        Subject subject = study.state().subject();
        if (subject != null) {
            variables.put("part", new ScriptPart(subject, this));
            subject.result().ifPresent(result -> variables.put("result", new ScriptResult(subject, result)));
        }
        Map<?, ?> bound = binding.getVariables();
        bound.forEach((name, value) -> variables.put(name.toString(), Objects.requireNonNullElse(value, "")));
        return variables;
    }
}
