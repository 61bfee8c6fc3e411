package dev.castwright.scripting.groovy;

import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.EmptyExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.ast.tools.GeneralUtils;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Turns a script's top-level {@code def x = ...} into an assignment, so that later code can use it or define it again. */
final class LastingVariables extends CompilationCustomizer {
    LastingVariables() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        for (Statement statement : source.getAST().getStatementBlock().getStatements()) {
            if (statement instanceof ExpressionStatement line
                    && line.getExpression() instanceof DeclarationExpression declaration
                    && !declaration.isMultipleAssignmentDeclaration()
                    && declaration.getAnnotations().isEmpty()) {
                Expression value = declaration.getRightExpression() instanceof EmptyExpression
                        ? GeneralUtils.nullX()
                        : declaration.getRightExpression();
                Expression assignment = new BinaryExpression(
                        GeneralUtils.varX(declaration.getVariableExpression().getName()),
                        declaration.getOperation(),
                        GeneralUtils.castX(declaration.getVariableExpression().getOriginType(), value));
                assignment.setSourcePosition(declaration);
                line.setExpression(assignment);
            }
        }
    }
}
