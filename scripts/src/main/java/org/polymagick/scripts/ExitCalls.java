package org.polymagick.scripts;

import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.SourceUnit;
import org.jspecify.annotations.Nullable;

/** Turns a Groovy script's calls of {@code System.exit} into calls of {@link ScriptExit#exit}. */
final class ExitCalls implements CompilationUnit.IPrimaryClassNodeOperation {
    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        new ClassCodeVisitorSupport() {
            @Override
            protected SourceUnit getSourceUnit() {
                return source;
            }

            @Override
            public void visitMethodCallExpression(MethodCallExpression call) {
                if (call.getObjectExpression() instanceof ClassExpression owner
                        && isExit(owner.getType(), call.getMethodAsString())) {
                    call.setObjectExpression(new ClassExpression(ClassHelper.make(ScriptExit.class)));
                }
                super.visitMethodCallExpression(call);
            }

            @Override
            public void visitStaticMethodCallExpression(StaticMethodCallExpression call) {
                if (isExit(call.getOwnerType(), call.getMethod())) {
                    call.setOwnerType(ClassHelper.make(ScriptExit.class));
                }
                super.visitStaticMethodCallExpression(call);
            }
        }.visitClass(type);
    }

    private static boolean isExit(ClassNode owner, @Nullable String method) {
        return owner.getName().equals(System.class.getName()) && "exit".equals(method);
    }
}
