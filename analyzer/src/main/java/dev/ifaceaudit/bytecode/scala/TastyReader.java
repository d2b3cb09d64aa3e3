package dev.ifaceaudit.bytecode.scala;

import static dev.ifaceaudit.bytecode.scala.TastyFile.ANNOTATED;
import static dev.ifaceaudit.bytecode.scala.TastyFile.ANNOTATED_TREE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.ANNOTATION;
import static dev.ifaceaudit.bytecode.scala.TastyFile.APPLIED;
import static dev.ifaceaudit.bytecode.scala.TastyFile.APPLIED_TREE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.APPLY;
import static dev.ifaceaudit.bytecode.scala.TastyFile.BLOCK;
import static dev.ifaceaudit.bytecode.scala.TastyFile.BY_NAME;
import static dev.ifaceaudit.bytecode.scala.TastyFile.BY_NAME_TREE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.CONTRAVARIANT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.COVARIANT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.DEFDEF;
import static dev.ifaceaudit.bytecode.scala.TastyFile.ENUM;
import static dev.ifaceaudit.bytecode.scala.TastyFile.FIELD_ACCESSOR;
import static dev.ifaceaudit.bytecode.scala.TastyFile.GIVEN;
import static dev.ifaceaudit.bytecode.scala.TastyFile.HAS_DEFAULT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.IDENT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.IDENT_TYPE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.IMPLICIT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.INLINE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.LAST_BARE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.MACRO;
import static dev.ifaceaudit.bytecode.scala.TastyFile.NEW;
import static dev.ifaceaudit.bytecode.scala.TastyFile.OBJECT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.OPAQUE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.PACKAGE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.PARAM;
import static dev.ifaceaudit.bytecode.scala.TastyFile.PRIVATE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.PRIVATE_WITHIN;
import static dev.ifaceaudit.bytecode.scala.TastyFile.PROTECTED;
import static dev.ifaceaudit.bytecode.scala.TastyFile.PROTECTED_WITHIN;
import static dev.ifaceaudit.bytecode.scala.TastyFile.REFINED_TREE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SEALED;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SELECT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SELECT_IN;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SELECT_TYPE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SELFDEF;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SHARED_TERM;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SHARED_TYPE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SINGLETON_TREE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.STRING;
import static dev.ifaceaudit.bytecode.scala.TastyFile.SYNTHETIC;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TEMPLATE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TERMREF;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TERMREF_DIRECT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TERMREF_PACKAGE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TERMREF_SYMBOL;
import static dev.ifaceaudit.bytecode.scala.TastyFile.THIS;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEAPPLY;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEDEF;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEPARAM;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEREF;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEREF_DIRECT;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEREF_IN;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEREF_PACKAGE;
import static dev.ifaceaudit.bytecode.scala.TastyFile.TYPEREF_SYMBOL;
import static dev.ifaceaudit.bytecode.scala.TastyFile.VALDEF;

import dev.ifaceaudit.bytecode.scala.ScalaMember.Kind;
import dev.ifaceaudit.bytecode.scala.ScalaMember.Parameter;
import dev.ifaceaudit.bytecode.scala.TastyFile.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the declarations in the TASTy of Scala 3. Of code, it looks only into that of inline methods. */
final class TastyReader {
    private final Budget budget;
    private final TastyFile file;

    /** References to what this file declares go by address, and may point forward. */
    private final Map<Integer, String> paths = new HashMap<>();

    private final Map<String, Tree> classes = new LinkedHashMap<>();
    private final Map<String, @Nullable String> outers = new HashMap<>();

    private TastyReader(byte[] bytes) {
        budget = new Budget(bytes.length);
        file = new TastyFile(bytes, budget);
    }

    static ScalaUnit read(byte[] bytes) {
        TastyReader reader = new TastyReader(bytes);
        if (!reader.file.isKnownVersion()) {
            return ScalaUnit.unread("Scala's TASTy has the unknown version " + reader.file.version());
        }
        reader.index(reader.file.roots(), "", null, 0);
        Map<String, ScalaClass> found = new TreeMap<>();
        reader.classes.forEach((name, tree) -> found.put(name, reader.classOf(name, tree)));
        return new ScalaUnit(found, null);
    }

    private void index(List<Tree> trees, String owner, @Nullable String outer, int depth) {
        for (Tree tree : trees) {
            if (tree.tag() == PACKAGE) {
                List<Tree> parts = file.children(tree);
                index(parts, pathOf(parts.get(0), 0), null, budget.deeper(depth));
            } else if (tree.tag() == VALDEF || tree.tag() == TYPEDEF) {
                String name = file.name(tree.number());
                String path = budget.spendOn(ScalaNames.path(owner, name));
                paths.put(tree.start(), path);
                Tree first = file.children(tree).get(0);
                if (first.tag() == TEMPLATE) {
                    String className = outer == null ? path : ScalaNames.nested(outer, name);
                    classes.put(className, tree);
                    outers.put(className, outer);
                    index(file.children(first), path, className, budget.deeper(depth));
                }
            }
        }
    }

    private ScalaClass classOf(String name, Tree definition) {
        List<Tree> parts = file.children(definition);
        List<String> parents = new ArrayList<>();
        Set<String> mentions = new HashSet<>();
        Map<String, List<ScalaMember>> members = new TreeMap<>();
        StringBuilder variances = new StringBuilder();
        Set<String> selfTypes = new HashSet<>();
        boolean inHeader = true;
        for (Tree tree : file.children(parts.get(0))) {
            inHeader &= tree.tag() != DEFDEF;
            if (tree.tag() == DEFDEF || tree.tag() == VALDEF || tree.tag() == PARAM || tree.tag() == TYPEDEF) {
                List<Tree> inner = file.children(tree);
                if (inner.get(0).tag() != TEMPLATE) {
                    members.computeIfAbsent(nameInBytecode(tree, inner), key -> new ArrayList<>(1))
                            .add(memberOf(tree, inner));
                }
            } else if (tree.tag() == TYPEPARAM) {
                List<Tree> inner = file.children(tree);
                variances.append(has(inner, COVARIANT) ? '+' : has(inner, CONTRAVARIANT) ? '-' : '=');
            } else if (tree.tag() == SELFDEF) {
                selfTypes.addAll(mentionsIn(tree));
            } else if (inHeader && tree.tag() > LAST_BARE) {
                Tree parent = typeOfParent(tree, 0);
                parents.add(pathOf(parent, 0));
                mentions.addAll(mentionsIn(parent));
            }
        }
        parents.forEach(mentions::remove);
        boolean isSealed = has(parts, SEALED) || has(parts, ENUM);
        return new ScalaClass(
                outers.get(name),
                visibilityOf(parts),
                isSealed,
                has(parts, OBJECT),
                has(parts, SYNTHETIC),
                variances.toString(),
                selfTypes,
                parents,
                mentions,
                members);
    }

    /** A parent is a type, or a call of its constructor. */
    private Tree typeOfParent(Tree tree, int depth) {
        return switch (tree.tag()) {
            case APPLY, TYPEAPPLY, BLOCK, SELECT, SELECT_IN, NEW ->
                typeOfParent(file.children(tree).get(0), budget.deeper(depth));
            default -> tree;
        };
    }

    private ScalaMember memberOf(Tree definition, List<Tree> parts) {
        List<Parameter> parameters = new ArrayList<>();
        Set<String> mentions = new HashSet<>();
        List<Tree> typeAndBody = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Tree part = parts.get(i);
            if (part.tag() == PARAM) {
                List<Tree> inner = file.children(part);
                boolean isRepeated = mentionsIn(inner.get(0)).contains("scala/annotation/internal/Repeated");
                String head = isRepeated ? Parameter.REPEATED : pathOf(inner.get(0), 0);
                parameters.add(new Parameter(
                        file.name(part.number()),
                        head,
                        i == 0 || parts.get(i - 1).tag() != PARAM,
                        isByName(inner.get(0)),
                        has(inner, IMPLICIT) || has(inner, GIVEN) || has(inner, HAS_DEFAULT),
                        annotation(inner, "scala/deprecatedName") != null));
                mentionsIn(inner.get(0)).stream()
                        .filter(path -> !path.equals(head))
                        .forEach(mentions::add);
            } else if (part.tag() != TYPEPARAM && !part.isModifier()) {
                typeAndBody.add(part);
            }
        }
        Kind kind = definition.tag() == TYPEDEF ? Kind.TYPE : has(parts, INLINE) ? Kind.INLINE : Kind.TERM;
        boolean hasBody = typeAndBody.size() > 1;
        // What an opaque type stands for is as hidden as the code that a macro runs in the compiler.
        if (!has(parts, OPAQUE)) {
            mentions.addAll(mentionsIn(typeAndBody.get(0)));
        }
        if (kind == Kind.INLINE && hasBody && !has(parts, MACRO)) {
            mentions.addAll(mentionsIn(typeAndBody.get(1)));
        }
        return new ScalaMember(
                file.name(definition.number()),
                kind,
                visibilityOf(parts),
                !hasBody && definition.tag() != PARAM && !has(parts, FIELD_ACCESSOR),
                has(parts, IMPLICIT) || has(parts, GIVEN),
                annotation(parts, "scala/annotation/publicInBinary") != null,
                parameters,
                has(parts, OPAQUE) ? "" : pathOf(typeAndBody.get(0), 0),
                mentions);
    }

    private boolean isByName(Tree type) {
        int tag = type.tag() == SHARED_TERM || type.tag() == SHARED_TYPE
                ? file.treeAt(type.number()).tag()
                : type.tag();
        return tag == BY_NAME || tag == BY_NAME_TREE;
    }

    private String nameInBytecode(Tree definition, List<Tree> parts) {
        Tree renaming = annotation(parts, "scala/annotation/targetName");
        for (Tree tree : renaming == null ? List.<Tree>of() : allIn(renaming)) {
            if (tree.tag() == STRING) {
                return file.name(tree.number());
            }
        }
        return file.name(definition.number());
    }

    private Visibility visibilityOf(List<Tree> parts) {
        String qualifier = "";
        for (Tree part : parts) {
            if (part.tag() == PRIVATE_WITHIN || part.tag() == PROTECTED_WITHIN) {
                qualifier = pathOf(file.children(part).get(0), 0);
            }
        }
        return Visibility.of(
                has(parts, PRIVATE) || has(parts, PRIVATE_WITHIN),
                has(parts, PROTECTED) || has(parts, PROTECTED_WITHIN),
                qualifier);
    }

    private @Nullable Tree annotation(List<Tree> parts, String path) {
        for (Tree part : parts) {
            if (part.tag() == ANNOTATION
                    && pathOf(file.children(part).get(0), 0).equals(path)) {
                return part;
            }
        }
        return null;
    }

    private static boolean has(List<Tree> parts, int modifier) {
        return parts.stream().anyMatch(part -> part.tag() == modifier);
    }

    /** The path of a type without its arguments, or of a value. */
    private String pathOf(Tree tree, int depth) {
        int deeper = budget.deeper(depth);
        return switch (tree.tag()) {
            case SHARED_TERM, SHARED_TYPE -> pathOf(file.treeAt(tree.number()), deeper);
            case TERMREF_PACKAGE, TYPEREF_PACKAGE ->
                ScalaNames.isRoot(file.name(tree.number())) ? "" : file.name(tree.number());
            case TERMREF_DIRECT, TYPEREF_DIRECT, TERMREF_SYMBOL, TYPEREF_SYMBOL ->
                paths.getOrDefault(tree.number(), "");
            case TERMREF, TYPEREF, TYPEREF_IN, SELECT, SELECT_TYPE ->
                budget.spendOn(ScalaNames.path(pathOf(file.children(tree).get(0), deeper), file.name(tree.number())));
            case BY_NAME,
                    BY_NAME_TREE,
                    THIS,
                    IDENT,
                    IDENT_TYPE,
                    APPLIED,
                    APPLIED_TREE,
                    ANNOTATED,
                    ANNOTATED_TREE,
                    REFINED_TREE -> pathOf(file.children(tree).get(0), deeper);
            default -> "";
        };
    }

    private Set<String> mentionsIn(Tree root) {
        Set<String> found = new HashSet<>();
        for (Tree tree : allIn(root)) {
            if (isTypeName(tree)) {
                found.add(pathOf(tree, 0));
            } else if (isValueName(tree)) {
                found.add(pathOf(tree, 0) + "$");
            } else if (tree.tag() == SINGLETON_TREE) {
                found.add(pathOf(file.children(tree).get(0), 0) + "$");
            }
        }
        found.removeAll(Set.of("", "$"));
        return found;
    }

    private static boolean isTypeName(Tree tree) {
        return switch (tree.tag()) {
            case TYPEREF, TYPEREF_IN, TYPEREF_DIRECT, TYPEREF_SYMBOL, SELECT_TYPE -> true;
            default -> false;
        };
    }

    /** Only the path of an object leads to a class. */
    private static boolean isValueName(Tree tree) {
        return tree.tag() == TERMREF || tree.tag() == TERMREF_SYMBOL || tree.tag() == TERMREF_DIRECT;
    }

    /** A tree and those in it, but not the prefixes of names. */
    private List<Tree> allIn(Tree root) {
        List<Tree> all = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Tree> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Tree tree = pending.remove();
            if (!seen.add(tree.start())) {
                continue;
            }
            all.add(tree);
            if (tree.tag() == SHARED_TERM || tree.tag() == SHARED_TYPE) {
                pending.add(file.treeAt(tree.number()));
            } else if (tree.tag() == SELECT_IN) {
                // A call names the type of its receiver, not the one that declares the method.
                pending.add(file.children(tree).get(0));
            } else if (!isTypeName(tree) && !isValueName(tree) && tree.tag() != THIS) {
                pending.addAll(file.children(tree));
            }
        }
        return all;
    }
}
