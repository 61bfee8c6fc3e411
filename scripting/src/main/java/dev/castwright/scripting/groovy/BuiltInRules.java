package dev.castwright.scripting.groovy;

import dev.castwright.geometry.file.TextFile;
import groovy.lang.Binding;
import groovy.lang.Script;
import java.nio.file.Path;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.runtime.InvokerHelper;

/** The script of the built-in rules, which is compiled with the program since compiling it takes longer than checking a small part. */
final class BuiltInRules {
    /** As results name it. */
    static final Path FILE = Path.of("built-in.groovy");

    private static final String CLASS = "CastwrightRules";

    /** As the frames of its stack traces name it. */
    static final String SOURCE_NAME = CLASS + ".groovy";

    private BuiltInRules() {}

    /** The build runs this, with the script's file and the folder of classes. */
    public static void main(String[] arguments) {
        CompilerConfiguration configuration = ScriptSession.dialect(() -> FILE);
        configuration.setTargetDirectory(arguments[1]);
        CompilationUnit unit = new CompilationUnit(configuration);
        unit.addSource(SOURCE_NAME, TextFile.read(Path.of(arguments[0])));
        unit.compile();
    }

    static Script script(Binding binding) {
        try {
            return InvokerHelper.createScript(Class.forName(CLASS), binding);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(
                    "The built-in rules were not compiled. Build the program with Maven", missing);
        }
    }
}
