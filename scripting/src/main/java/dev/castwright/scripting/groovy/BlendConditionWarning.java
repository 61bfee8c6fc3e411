package dev.castwright.scripting.groovy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.CodeVisitorSupport;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.BooleanExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.NotExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Warns where a face's {@code blend} is used as a condition. It is always true there, since even 'none' is a word. */
final class BlendConditionWarning extends CompilationCustomizer {
    private static final Set<String> TESTING = Set.of(
            "findAll",
            "find",
            "any",
            "every",
            "count",
            "split",
            "grep",
            "removeAll",
            "retainAll",
            "takeWhile",
            "dropWhile");

    private final Supplier<Path> file;

    BlendConditionWarning(Supplier<Path> file) {
        super(CompilePhase.CONVERSION);
        this.file = file;
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        CodeVisitorSupport conditions = new CodeVisitorSupport() {
            @Override
            public void visitBooleanExpression(BooleanExpression condition) {
                doubt(condition.getExpression());
                super.visitBooleanExpression(condition);
            }

            @Override
            public void visitNotExpression(NotExpression not) {
                doubt(not.getExpression());
                super.visitNotExpression(not);
            }

            @Override
            public void visitBinaryExpression(BinaryExpression both) {
                if (Set.of("&&", "||").contains(both.getOperation().getText())) {
                    doubt(both.getLeftExpression());
                    doubt(both.getRightExpression());
                }
                super.visitBinaryExpression(both);
            }

            @Override
            public void visitMethodCallExpression(MethodCallExpression call) {
                if (TESTING.contains(String.valueOf(call.getMethodAsString()))
                        && call.getArguments() instanceof TupleExpression arguments) {
                    arguments.forEach(argument -> lastOf(argument).ifPresent(BlendConditionWarning.this::doubt));
                }
                super.visitMethodCallExpression(call);
            }
        };
        type.getMethods().stream()
                .flatMap(method -> Stream.ofNullable(method.getCode()))
                .forEach(code -> code.visit(conditions));
    }

    private static Optional<Expression> lastOf(Expression argument) {
        return argument instanceof ClosureExpression closure
                        && closure.getCode() instanceof BlockStatement block
                        && !block.isEmpty()
                        && block.getStatements().get(block.getStatements().size() - 1)
                                instanceof ExpressionStatement last
                ? Optional.of(last.getExpression())
                : Optional.empty();
    }

    private void doubt(Expression condition) {
        if (condition instanceof PropertyExpression property && "blend".equals(property.getPropertyAsString())) {
            ScriptThread.warn(
                    file.get().getFileName() + ", line " + condition.getLineNumber()
                            + ": 'blend' is true of every face, since it is the word 'none' for one that blends nothing. Write it.fillet or it.chamfer.");
        }
    }
}
