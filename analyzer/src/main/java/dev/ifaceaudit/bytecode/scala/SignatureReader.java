package dev.ifaceaudit.bytecode.scala;

import static dev.ifaceaudit.bytecode.scala.SignatureTable.ABSTRACT_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.ALIAS;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.ANNOTATED_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.ANNOTATION;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.BOUNDS;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.CLASS;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.CLASS_INFO;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.CONTRAVARIANT;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.COVARIANT;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.DEFERRED;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.EXISTENTIAL;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.EXISTENTIAL_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.EXTERNAL;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.EXTERNAL_OBJECT_CLASS;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.HAS_DEFAULT;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.IMPLICIT;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.MACRO;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.METHOD_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.MODULE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.PARAMETER;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.POLYMORPHIC_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.PRIVATE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.PROTECTED;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.REFINED_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.SEALED;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.SINGLETON_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.SYNTHETIC;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.THIS_TYPE;
import static dev.ifaceaudit.bytecode.scala.SignatureTable.TYPE_REFERENCE;

import dev.ifaceaudit.bytecode.scala.ScalaMember.Kind;
import dev.ifaceaudit.bytecode.scala.ScalaMember.Parameter;
import dev.ifaceaudit.bytecode.scala.SignatureTable.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the declarations in a Scala 2 signature. */
final class SignatureReader {
    private final Budget budget;
    private final SignatureTable table;
    private final Set<Integer> renamed = new HashSet<>();

    private SignatureReader(byte[] bytes) {
        budget = new Budget(bytes.length);
        table = new SignatureTable(bytes, budget);
    }

    static ScalaUnit read(byte[] bytes) {
        SignatureReader reader = new SignatureReader(bytes);
        return reader.table.isKnownVersion()
                ? new ScalaUnit(reader.classes(), null)
                : ScalaUnit.unread("Scala's signature has the unknown version " + reader.table.version());
    }

    private Map<String, ScalaClass> classes() {
        Map<Integer, ScalaClass> declared = new HashMap<>();
        Map<String, ScalaClass> byName = new TreeMap<>();
        for (int entry = 0; entry < table.size(); entry++) {
            String name = table.tag(entry) == CLASS ? classNameOf(entry, 0) : null;
            if (name != null) {
                ScalaClass type = classOf(table.symbol(entry));
                declared.put(entry, type);
                byName.put(name, type);
            } else if (table.tag(entry) == ANNOTATION) {
                List<Integer> parts = table.references(entry);
                if (headOf(parts.get(1), 0).equals("scala/deprecatedName")) {
                    renamed.add(parts.get(0));
                }
            }
        }
        for (int entry = 0; entry < table.size(); entry++) {
            if (table.isDeclaration(entry) && table.tag(entry) != CLASS) {
                Symbol symbol = table.symbol(entry);
                ScalaClass owner = declared.get(symbol.owner());
                if (owner != null && !symbol.has(PARAMETER | EXISTENTIAL)) {
                    owner.members()
                            .computeIfAbsent(table.name(symbol.name()), key -> new ArrayList<>(1))
                            .add(memberOf(table.tag(entry), symbol));
                }
            }
        }
        return byName;
    }

    /** Null for a refinement, and for what a method or value declares. */
    private @Nullable String classNameOf(int entry, int depth) {
        Symbol symbol = table.symbol(entry);
        String name = table.name(symbol.name()) + (symbol.has(MODULE) ? "$" : "");
        if (name.startsWith("<")) {
            return null;
        }
        if (!table.isDeclaration(symbol.owner())) {
            return ScalaNames.path(pathOf(symbol.owner(), 0), name);
        }
        String outer = table.tag(symbol.owner()) == CLASS ? classNameOf(symbol.owner(), budget.deeper(depth)) : null;
        return outer == null ? null : budget.spendOn(ScalaNames.nested(outer, name));
    }

    private ScalaClass classOf(Symbol symbol) {
        int info = symbol.type();
        StringBuilder variances = new StringBuilder();
        if (table.tag(info) == POLYMORPHIC_TYPE) {
            after(1, info).stream()
                    .map(table::symbol)
                    .forEach(variable ->
                            variances.append(variable.has(COVARIANT) ? '+' : variable.has(CONTRAVARIANT) ? '-' : '='));
            info = table.references(info).get(0);
        }
        List<String> parents = new ArrayList<>();
        Set<String> mentions = new HashSet<>();
        for (int parent : table.tag(info) == CLASS_INFO ? after(1, info) : List.<Integer>of()) {
            parents.add(headOf(parent, 0));
            mentions.addAll(mentionsIn(parent));
        }
        parents.forEach(mentions::remove);
        String outer = table.isDeclaration(symbol.owner()) ? classNameOf(symbol.owner(), 0) : null;
        return new ScalaClass(
                outer,
                visibilityOf(symbol),
                symbol.has(SEALED),
                symbol.has(MODULE),
                symbol.has(SYNTHETIC),
                variances.toString(),
                symbol.selfType() < 0 ? Set.of() : mentionsIn(symbol.selfType()),
                parents,
                mentions,
                new TreeMap<>());
    }

    private ScalaMember memberOf(int tag, Symbol symbol) {
        List<Parameter> parameters = new ArrayList<>();
        Set<String> mentions = new HashSet<>();
        int type = symbol.type();
        while (table.tag(type) == METHOD_TYPE || table.tag(type) == POLYMORPHIC_TYPE) {
            int first = parameters.size();
            for (int entry : table.tag(type) == METHOD_TYPE ? after(1, type) : List.<Integer>of()) {
                Symbol parameter = table.symbol(entry);
                boolean isByName = headOf(parameter.type(), 0).equals("scala/<byname>");
                int value = isByName ? table.references(parameter.type()).get(2) : parameter.type();
                String head = headOf(value, 0);
                boolean isOptional = parameter.has(IMPLICIT | HAS_DEFAULT);
                parameters.add(new Parameter(
                        table.name(parameter.name()),
                        head,
                        parameters.size() == first,
                        isByName,
                        isOptional,
                        renamed.contains(entry)));
                mentionsIn(value).stream().filter(path -> !path.equals(head)).forEach(mentions::add);
            }
            type = table.references(type).get(0);
        }
        mentions.addAll(mentionsIn(type));
        Kind kind = tag == ALIAS || tag == ABSTRACT_TYPE ? Kind.TYPE : symbol.has(MACRO) ? Kind.INLINE : Kind.TERM;
        return new ScalaMember(
                table.name(symbol.name()),
                kind,
                visibilityOf(symbol),
                symbol.has(DEFERRED),
                symbol.has(IMPLICIT),
                false,
                parameters,
                headOf(type, 0),
                mentions);
    }

    private Visibility visibilityOf(Symbol symbol) {
        return Visibility.of(
                symbol.has(PRIVATE), symbol.has(PROTECTED), symbol.within() < 0 ? "" : pathOf(symbol.within(), 0));
    }

    /** The path of a type without its arguments. */
    private String headOf(int type, int depth) {
        return switch (table.tag(type)) {
            case TYPE_REFERENCE -> pathOf(table.references(type).get(1), 0);
            case SINGLETON_TYPE ->
                ScalaNames.withoutDollar(pathOf(table.references(type).get(1), 0)) + "$";
            case THIS_TYPE -> pathOf(table.references(type).get(0), 0);
            case ANNOTATED_TYPE, EXISTENTIAL_TYPE ->
                headOf(table.references(type).get(0), budget.deeper(depth));
            case REFINED_TYPE -> headOf(table.references(type).get(1), budget.deeper(depth));
            default -> "";
        };
    }

    private Set<String> mentionsIn(int root) {
        Set<String> paths = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            int type = pending.remove();
            if (!seen.add(type)) {
                continue;
            }
            switch (table.tag(type)) {
                case TYPE_REFERENCE, SINGLETON_TYPE -> {
                    paths.add(headOf(type, 0));
                    pending.addAll(after(2, type));
                }
                case BOUNDS -> pending.addAll(table.references(type));
                case REFINED_TYPE -> pending.addAll(after(1, type));
                case ANNOTATED_TYPE, EXISTENTIAL_TYPE, POLYMORPHIC_TYPE ->
                    pending.add(table.references(type).get(0));
                default -> {}
            }
        }
        paths.remove("");
        return paths;
    }

    private String pathOf(int entry, int depth) {
        int tag = table.tag(entry);
        if (tag == EXTERNAL || tag == EXTERNAL_OBJECT_CLASS) {
            List<Integer> parts = table.references(entry);
            String name = table.name(parts.get(0));
            String owner = parts.size() > 1 ? pathOf(parts.get(1), budget.deeper(depth)) : "";
            return ScalaNames.isRoot(name)
                    ? ""
                    : budget.spendOn(ScalaNames.path(owner, tag == EXTERNAL ? name : name + "$"));
        }
        Symbol symbol = table.isDeclaration(entry) ? table.symbol(entry) : null;
        if (symbol == null || symbol.has(PARAMETER | EXISTENTIAL)) {
            return "";
        }
        String name = table.name(symbol.name()) + (symbol.has(MODULE) ? "$" : "");
        return budget.spendOn(ScalaNames.path(pathOf(symbol.owner(), budget.deeper(depth)), name));
    }

    private List<Integer> after(int skipped, int entry) {
        List<Integer> all = table.references(entry);
        return all.subList(skipped, all.size());
    }
}
