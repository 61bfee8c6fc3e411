package dev.castwright.app.cli;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.file.TextEncoding;
import dev.castwright.scripting.groovy.ScriptFault;
import dev.castwright.scripting.groovy.ScriptSession;
import dev.castwright.scripting.report.Facts;
import dev.castwright.scripting.report.Summary;
import dev.castwright.scripting.study.Study;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a Groovy script, once for each part or just once. It has your full rights.")
final class RunCommand implements Callable<Integer> {
    private static final long MAX_SCRIPT_BYTES = 10_000_000;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "SCRIPT", description = "The script.")
    private Path script = Path.of("");

    @Parameters(index = "1..*", paramLabel = "FILE", description = "A part, which the script finds open as 'part'.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private PartFlags part = new PartFlags();

    @Mixin
    private Batch batch = new Batch();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String code = readScript();
        PrintStream standardOutput = System.out;
        try {
            if (batch.isJson()) {
                // Whatever the script prints, even past its own println, must not come between the JSON lines.
                System.setOut(System.err);
            }
            return batch.run(
                    files.isEmpty() ? List.of(script) : files, terminal, (file, line) -> run(code, file, line));
        } finally {
            System.setOut(standardOutput);
        }
    }

    private String readScript() {
        try {
            if (Files.size(script) > MAX_SCRIPT_BYTES) {
                throw InputException.in(
                        script,
                        "it is larger than the limit of " + Wording.count(MAX_SCRIPT_BYTES, "byte") + " for a script");
            }
            return TextEncoding.decode(Files.readAllBytes(script)).replaceAll("\r\n?", "\n");
        } catch (IOException failure) {
            throw InputException.in(script, failure);
        }
    }

    private Batch.Answer run(String code, Path file, ProgressLine line) {
        Study study = Study.unwatched();
        List<String> warnings = new CopyOnWriteArrayList<>();
        if (!files.isEmpty()) {
            part.open(file).run(study, line.progress());
            warnings.addAll(study.subject().part().warnings());
        }
        ScriptSession session = ScriptSession.forFile(
                script, study, line.clearing(batch.isJson() ? terminal.err() : terminal.out()), warnings::add);
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("file", file.toString()));
        try {
            session.run(code, line.progress());
        } catch (ScriptFault fault) {
            if (!fault.isFailedAssertion()) {
                throw InputException.in(script, String.valueOf(fault.getMessage()));
            }
            line.clear();
            terminal.error(script + ": " + fault.getMessage());
            facts.put("failed", String.valueOf(fault.getMessage()));
        }
        facts.put("findings", session.findings().stream().map(Facts::ofFinding).toList());
        facts.put("warnings", warnings);
        String table = session.findings().isEmpty() ? "" : Summary.ofFindings(session.findings());
        return new Batch.Answer(facts, table, warnings, facts.containsKey("failed") ? Batch.RULE_FAILED : Batch.DONE);
    }
}
