package dev.ifaceaudit.clauses;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * A clause that javac has parsed as one expression.
 *
 * @param number its place in the plan
 * @param names the simple names that it mentions
 * @param olds its uses of {@code old(...)}, from left to right
 */
record Expression(int number, ValueClause clause, Set<String> names, List<Old> olds) {
    static final String OLD = "old";

    private static final String BEFORE = "class C { boolean b = (";

    /** A clause may end in a comment. */
    private static final String AFTER = "\n); }";

    /** Where {@code old(argument)} stands in the clause's text. */
    record Old(int start, int end, String argument) {}

    /** Each is parsed in a file of its own, so that none can reach into another. */
    static List<Expression> parse(List<ValueClause> clauses, Javac javac) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        clauses.forEach(clause -> sources.add(Javac.source("C" + sources.size(), BEFORE + clause.text() + AFTER)));
        JavacTask task = javac.task(sources);
        Iterable<? extends CompilationUnitTree> units = task.parse();
        if (!javac.errors().isEmpty()) {
            Diagnostic<? extends JavaFileObject> error = javac.errors().get(0);
            ValueClause clause = clauses.get(Math.max(0, sources.indexOf(error.getSource())));
            throw clause.mistake(Javac.wordsOf(error) + hint(clause));
        }
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        List<Expression> parsed = new ArrayList<>();
        for (CompilationUnitTree unit : units) {
            Reader reader = new Reader(clauses.get(parsed.size()), unit, positions);
            reader.scan(reader.whole(), false);
            parsed.add(new Expression(parsed.size(), reader.clause, reader.names, reader.olds));
        }
        return parsed;
    }

    static boolean isOld(MethodInvocationTree call) {
        return call.getMethodSelect() instanceof IdentifierTree name
                && name.getName().contentEquals(OLD);
    }

    private static String hint(ValueClause clause) {
        String text = clause.text();
        boolean isCut = text.chars().filter(c -> c == '(').count()
                > text.chars().filter(c -> c == ')').count();
        return isCut && clause.contract() != null
                ? "; within [ ], YAML ends a value at a comma unless it is in quotes"
                : "; a clause is one Java expression";
    }

    /** Its argument tells whether it is within {@code old(...)}. */
    private static final class Reader extends TreeScanner<@Nullable Void, Boolean> {
        private final ValueClause clause;
        private final CompilationUnitTree unit;
        private final SourcePositions positions;
        private final Set<String> names = new HashSet<>();
        private final List<Old> olds = new ArrayList<>();

        Reader(ValueClause clause, CompilationUnitTree unit, SourcePositions positions) {
            this.clause = clause;
            this.unit = unit;
            this.positions = positions;
        }

        /** The parenthesis before the text must be closed by the one after it. */
        Tree whole() {
            if (unit.getTypeDecls().get(0) instanceof ClassTree type
                    && type.getMembers().get(0) instanceof VariableTree field
                    && field.getInitializer() instanceof ParenthesizedTree whole
                    && endOf(whole) == clause.text().length() + AFTER.indexOf(';')) {
                return whole;
            }
            throw clause.mistake("it closes a parenthesis that it did not open; a clause is one Java expression");
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree name, Boolean inOld) {
            names.add(name.getName().toString());
            return null;
        }

        @Override
        public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Boolean inOld) {
            if (!isOld(call)) {
                return super.visitMethodInvocation(call, inOld);
            } else if (clause.kind() != ValueClause.Kind.ENSURES) {
                throw clause.mistake("old(...) is only for a postcondition (ensures)");
            } else if (inOld) {
                throw clause.mistake("old(...) cannot stand within old(...)");
            } else if (call.getArguments().size() != 1) {
                throw clause.mistake("old(...) takes one expression");
            }
            Tree argument = call.getArguments().get(0);
            olds.add(new Old(startOf(call), endOf(call), clause.text().substring(startOf(argument), endOf(argument))));
            return scan(argument, true);
        }

        private int startOf(Tree tree) {
            return (int) positions.getStartPosition(unit, tree) - BEFORE.length();
        }

        private int endOf(Tree tree) {
            return (int) positions.getEndPosition(unit, tree) - BEFORE.length();
        }
    }
}
