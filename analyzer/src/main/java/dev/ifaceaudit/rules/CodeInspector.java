package dev.ifaceaudit.rules;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import dev.ifaceaudit.bytecode.attributes.RareAttributes;
import dev.ifaceaudit.bytecode.flow.MethodCode;
import dev.ifaceaudit.bytecode.flow.SelfUse;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Methods;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the code of single methods again, the JDK's too. Safe for several threads. */
public final class CodeInspector {
    private final Map<Member, Map<Map<MemberKey, Boolean>, List<SelfUse>>> selfUses = new ConcurrentHashMap<>();
    private final Map<LinkedClass, RareAttributes> rareAttributes = new ConcurrentHashMap<>();
    private final Map<LinkedClass, AnnotationValues> annotationValues = new ConcurrentHashMap<>();

    private final Map<Member, List<String>> parameterNames = new ConcurrentHashMap<>();

    /** Questions come in runs about one class, so the last class file is kept. */
    private volatile @Nullable Loaded last;

    private record Loaded(LinkedClass type, ClassFile file) {}

    public MethodCode of(Member method) {
        return fileOf(method.owner()).codeOf(method.key());
    }

    /** Empty if the class file does not have them all. */
    public List<String> parameterNamesOf(Member method) {
        return parameterNames.computeIfAbsent(
                method, key -> fileOf(key.owner()).parameterNames().of(key.method()));
    }

    public RareAttributes rareAttributesOf(LinkedClass type) {
        return rareAttributes.computeIfAbsent(type, key -> fileOf(key).rareAttributes());
    }

    public AnnotationValues annotationValuesOf(LinkedClass type) {
        return annotationValues.computeIfAbsent(type, key -> fileOf(key).annotationValues());
    }

    /** The model has no code for the JDK's classes, so one of those is read again. */
    public Methods methodsWithCode(LinkedClass type) {
        ClassInfo info = type.isJdk() ? fileOf(type).parse(Depth.CODE) : null;
        return (info == null ? type.info() : info).methods();
    }

    private ClassFile fileOf(LinkedClass type) {
        Loaded loaded = last;
        if (loaded == null || loaded.type() != type) {
            loaded = new Loaded(type, type.readAgain());
            last = loaded;
        }
        return loaded.file();
    }

    /** What a method does with {@code this}, now or in a lambda, if some calls on {@code this} give these answers. */
    public List<SelfUse> selfUsesGiven(Member method, Map<MemberKey, Boolean> answers) {
        return selfUses.computeIfAbsent(method, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(answers, key -> of(method).selfUses(key));
    }

    /** What a method does with {@code this} before it returns. */
    public List<SelfUse> selfUsesOf(Member method) {
        List<SelfUse> uses = new ArrayList<>(selfUsesGiven(method, Map.of()));
        uses.removeIf(SelfUse::isDeferred);
        return uses;
    }

    /** The same, through the private methods that it calls on {@code this}. */
    public List<SelfUse> selfUsesThroughPrivate(Member method) {
        List<SelfUse> uses = new ArrayList<>(selfUsesOf(method));
        Set<Member> seen = new HashSet<>(List.of(method));
        for (int i = 0; i < uses.size(); i++) {
            SelfUse use = uses.get(i);
            Member callee =
                    use.owner().equals(method.owner().name()) ? method.owner().declaredMethod(use.member()) : null;
            if (callee != null && callee.isPrivate() && !callee.key().isConstructor() && seen.add(callee)) {
                uses.addAll(selfUsesOf(callee));
            }
        }
        return uses;
    }
}
