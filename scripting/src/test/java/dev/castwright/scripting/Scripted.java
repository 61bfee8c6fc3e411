package dev.castwright.scripting;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.scripting.groovy.ScriptSession;
import dev.castwright.scripting.study.Open;
import dev.castwright.scripting.study.ScriptLine;
import dev.castwright.scripting.study.Study;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A study with a Groovy session on it, and a folder with the faulty plate in it. */
public abstract class Scripted {
    protected final Study study = Study.unwatched();
    protected final List<String> warnings = new ArrayList<>();
    protected final ScriptSession session =
            ScriptSession.of(study, new PrintWriter(Writer.nullWriter()), warnings::add);
    protected Path folder;

    @BeforeEach
    void savePlate(@TempDir Path temporary) {
        folder = temporary;
        Saved.write(folder, "plate.stl", Saved.binaryStl(Shapes.faultyPlate()));
    }

    /** As a script in the folder. */
    protected String run(String code) {
        return session.run(code, folder.resolve("mine.groovy"), Progress.silent())
                .orElse("");
    }

    protected void open(TriangleMesh mesh) {
        Open.of(Saved.write(folder, "part.stl", Saved.binaryStl(mesh))).run(study, Progress.silent());
    }

    /** A file in the folder, as a literal. */
    protected String file(String name) {
        return ScriptLine.of("", folder.resolve(name)).toString();
    }
}
