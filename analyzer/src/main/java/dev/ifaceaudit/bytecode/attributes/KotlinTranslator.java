package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Kind;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Parameter;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Setter;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Visibility;
import dev.ifaceaudit.bytecode.attributes.KotlinType.Variable;
import dev.ifaceaudit.bytecode.attributes.KotlinType.Variance;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmDeclarationContainer;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmPropertyAccessorAttributes;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeAlias;
import kotlin.metadata.KmTypeParameter;
import kotlin.metadata.KmTypeProjection;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.KmVariance;
import kotlin.metadata.Modality;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMemberSignature;
import org.jspecify.annotations.Nullable;

/** Turns the metadata of one class, and the annotations that bear on it, into {@link KotlinDeclaration}s. */
final class KotlinTranslator {
    private final AnnotationValues annotations;
    private final Supplier<@Nullable AnnotationValues> defaultImpls;
    private @Nullable AnnotationValues ofDefaultImpls;

    /** The type variables in scope, by their ids. A member's replace those of the member before it. */
    private final Map<Integer, Variable> scope = new HashMap<>();

    KotlinTranslator(AnnotationValues annotations, Supplier<@Nullable AnnotationValues> defaultImpls) {
        this.annotations = annotations;
        this.defaultImpls = defaultImpls;
    }

    /** To be called before the class's members are. The type of a value class is that of its value. */
    KotlinDeclaration headerOf(KmClass type) {
        Set<Trait> traits = traitsOf(Attributes.getModality(type), annotations.ofClass());
        addIf(traits, Trait.DATA, Attributes.isData(type));
        addIf(traits, Trait.VALUE, Attributes.isValue(type));
        addIf(traits, Trait.FUN, Attributes.isFunInterface(type));
        List<Variable> variables = declare(type.getTypeParameters(), "class");
        KmType value = type.getInlineClassUnderlyingType();
        return new KotlinDeclaration(
                Kind.CLASS,
                type.getName(),
                visibilityOf(Attributes.getVisibility(type), annotations.ofClass()),
                traits,
                namesOf(annotations.ofClass()),
                variables,
                null,
                List.of(),
                value == null ? KotlinType.TOP : typeOf(value),
                List.of(),
                null);
    }

    List<KotlinDeclaration> declarationsOf(KmDeclarationContainer container) {
        List<KotlinDeclaration> all = new ArrayList<>();
        if (container instanceof KmClass type) {
            type.getConstructors().forEach(constructor -> all.add(of(constructor)));
        }
        container.getFunctions().forEach(function -> all.add(of(function)));
        container.getProperties().forEach(property -> all.add(of(property)));
        container.getTypeAliases().forEach(alias -> all.add(of(alias)));
        return all;
    }

    static Map<MemberKey, MemberKey> holdersIn(KmDeclarationContainer container) {
        Map<MemberKey, MemberKey> holders = new HashMap<>();
        for (KmProperty property : container.getProperties()) {
            JvmMemberSignature holder = JvmExtensionsKt.getSyntheticMethodForAnnotations(property);
            if (holder != null) {
                partsOf(property).forEach(part -> holders.put(part, keyOf(holder)));
            }
        }
        return holders;
    }

    private KotlinDeclaration of(KmConstructor constructor) {
        JvmMemberSignature signature = JvmExtensionsKt.getSignature(constructor);
        List<Annotation> present = annotationsOn(signature, annotations);
        Set<Trait> traits = traitsOf(Modality.FINAL, present);
        addIf(traits, Trait.PRIMARY, !Attributes.isSecondary(constructor));
        return new KotlinDeclaration(
                Kind.CONSTRUCTOR,
                MemberKey.CONSTRUCTOR,
                visibilityOf(Attributes.getVisibility(constructor), present),
                traits,
                namesOf(present),
                List.of(),
                null,
                parametersOf(constructor.getValueParameters(), false),
                KotlinType.TOP,
                keysOf(signature),
                null);
    }

    private KotlinDeclaration of(KmFunction function) {
        JvmMemberSignature signature = JvmExtensionsKt.getSignature(function);
        List<Annotation> present = annotationsOn(signature, annotations);
        Set<Trait> traits = traitsOf(Attributes.getModality(function), present);
        addIf(traits, Trait.OPERATOR, Attributes.isOperator(function));
        addIf(traits, Trait.INFIX, Attributes.isInfix(function));
        addIf(traits, Trait.INLINE, Attributes.isInline(function));
        addIf(traits, Trait.SUSPEND, Attributes.isSuspend(function));
        List<Variable> variables = declare(function.getTypeParameters(), "own");
        KmType receiver = function.getReceiverParameterType();
        return new KotlinDeclaration(
                Kind.FUNCTION,
                function.getName(),
                visibilityOf(Attributes.getVisibility(function), present),
                traits,
                namesOf(present),
                variables,
                receiver == null ? null : typeOf(receiver),
                parametersOf(function.getValueParameters(), traits.contains(Trait.INLINE)),
                typeOf(function.getReturnType()),
                keysOf(signature),
                null);
    }

    private KotlinDeclaration of(KmProperty property) {
        JvmMemberSignature getter = JvmExtensionsKt.getGetterSignature(property);
        JvmMemberSignature setter = JvmExtensionsKt.getSetterSignature(property);
        List<Annotation> present = new ArrayList<>(annotationsOf(property));
        present.addAll(annotationsOn(getter, annotations));
        Set<Trait> traits = traitsOf(Attributes.getModality(property), present);
        addIf(traits, Trait.CONST, Attributes.isConst(property));
        KmPropertyAccessorAttributes writer = property.getSetter();
        addIf(
                traits,
                Trait.INLINE,
                Attributes.isInline(property.getGetter()) && (writer == null || Attributes.isInline(writer)));
        Visibility visibility = visibilityOf(Attributes.getVisibility(property), present);
        Setter written = null;
        if (Attributes.isVar(property)) {
            Visibility own = writer == null || Attributes.getVisibility(writer) == Attributes.getVisibility(property)
                    ? visibility
                    : visibilityOf(Attributes.getVisibility(writer), List.of());
            written = new Setter(own, setter == null ? null : keyOf(setter));
        }
        List<Variable> variables = declare(property.getTypeParameters(), "own");
        KmType receiver = property.getReceiverParameterType();
        return new KotlinDeclaration(
                Kind.PROPERTY,
                property.getName(),
                visibility,
                traits,
                namesOf(present),
                variables,
                receiver == null ? null : typeOf(receiver),
                List.of(),
                typeOf(property.getReturnType()),
                partsOf(property),
                written);
    }

    private KotlinDeclaration of(KmTypeAlias alias) {
        List<Annotation> present = annotationsOn(MemberKey.of(alias.getName() + "$annotations", "()V"), annotations);
        List<Variable> variables = declare(alias.getTypeParameters(), "own");
        return new KotlinDeclaration(
                Kind.TYPE_ALIAS,
                alias.getName(),
                visibilityOf(Attributes.getVisibility(alias), present),
                traitsOf(Modality.FINAL, present),
                namesOf(present),
                variables,
                null,
                List.of(),
                typeOf(alias.getExpandedType()),
                List.of(),
                null);
    }

    /** A property's annotations are on a method that has no other purpose, which an interface keeps in a nested class. */
    private List<Annotation> annotationsOf(KmProperty property) {
        JvmMemberSignature holder = JvmExtensionsKt.getSyntheticMethodForAnnotations(property);
        if (holder == null || annotations.ofMembers().containsKey(keyOf(holder))) {
            return annotationsOn(holder, annotations);
        }
        if (ofDefaultImpls == null) {
            ofDefaultImpls = Objects.requireNonNullElse(defaultImpls.get(), annotations);
        }
        return annotationsOn(holder, ofDefaultImpls);
    }

    private List<Parameter> parametersOf(List<KmValueParameter> parameters, boolean inline) {
        List<Parameter> all = new ArrayList<>();
        for (KmValueParameter parameter : parameters) {
            KmType element = parameter.getVarargElementType();
            KotlinType type = typeOf(element != null ? element : parameter.getType());
            boolean inlined = inline
                    && type.isFunction()
                    && !type.nullable()
                    && element == null
                    && !Attributes.isNoinline(parameter)
                    && !Attributes.isCrossinline(parameter);
            all.add(new Parameter(
                    parameter.getName(),
                    type,
                    Attributes.getDeclaresDefaultValue(parameter),
                    element != null,
                    inlined));
        }
        return all;
    }

    /** Bounds can name the variables, so these come into scope first. */
    private List<Variable> declare(List<KmTypeParameter> parameters, String owner) {
        List<Variable> variables = new ArrayList<>();
        for (KmTypeParameter parameter : parameters) {
            Variable variable = new Variable(
                    parameter.getName(),
                    owner + variables.size(),
                    varianceOf(parameter.getVariance()),
                    Attributes.isReified(parameter),
                    new ArrayList<>());
            scope.put(parameter.getId(), variable);
            variables.add(variable);
        }
        for (int i = 0; i < variables.size(); i++) {
            for (KmType bound : parameters.get(i).getUpperBounds()) {
                variables.get(i).bounds().add(typeOf(bound));
            }
        }
        return variables;
    }

    KotlinType typeOf(KmType type) {
        return typeOf(type, Variance.NONE);
    }

    private KotlinType typeOf(KmType type, Variance variance) {
        List<KotlinType> arguments = new ArrayList<>();
        for (KmTypeProjection argument : type.getArguments()) {
            KmType given = argument.getType();
            arguments.add(given == null ? KotlinType.STAR : typeOf(given, varianceOf(argument.getVariance())));
        }
        String name;
        String position = null;
        if (type.getClassifier() instanceof KmClassifier.TypeParameter parameter) {
            // An inner class also has the variables of the classes around it.
            Variable variable = scope.get(parameter.getId());
            name = variable == null ? "T" : variable.name();
            position = variable == null ? "outer" + parameter.getId() : variable.position();
        } else {
            name = type.getClassifier() instanceof KmClassifier.Class named
                    ? named.getName()
                    : ((KmClassifier.TypeAlias) type.getClassifier()).getName();
        }
        return new KotlinType(
                name,
                position,
                arguments,
                Attributes.isNullable(type),
                type.getFlexibleTypeUpperBound() != null,
                Attributes.isSuspend(type),
                JvmExtensionsKt.getAnnotations(type).stream()
                        .anyMatch(mark -> mark.getClassName().equals("kotlin/ExtensionFunctionType")),
                variance);
    }

    private static Variance varianceOf(@Nullable KmVariance variance) {
        return variance == KmVariance.IN ? Variance.IN : variance == KmVariance.OUT ? Variance.OUT : Variance.NONE;
    }

    private static Visibility visibilityOf(kotlin.metadata.Visibility visibility, List<Annotation> present) {
        return switch (visibility) {
            case PUBLIC -> Visibility.PUBLIC;
            case PROTECTED -> Visibility.PROTECTED;
            case INTERNAL ->
                namesOf(present).contains("kotlin/PublishedApi") ? Visibility.PUBLISHED : Visibility.INTERNAL;
            default -> Visibility.PRIVATE;
        };
    }

    private static Set<Trait> traitsOf(Modality modality, List<Annotation> present) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        addIf(traits, Trait.OPEN, modality == Modality.OPEN || modality == Modality.ABSTRACT);
        addIf(traits, Trait.ABSTRACT, modality == Modality.ABSTRACT);
        addIf(traits, Trait.SEALED, modality == Modality.SEALED);
        for (Annotation annotation : present) {
            Object level = annotation.elements().get("level");
            boolean deprecated = annotation.type().equals("kotlin/Deprecated");
            addIf(traits, Trait.ERROR, deprecated && "ERROR".equals(level));
            addIf(traits, Trait.HIDDEN, deprecated && "HIDDEN".equals(level));
            addIf(
                    traits,
                    Trait.REQUIRES_OPT_IN,
                    annotation.type().equals("kotlin/RequiresOptIn") && !"WARNING".equals(level));
        }
        return traits;
    }

    private static void addIf(Set<Trait> traits, Trait trait, boolean condition) {
        if (condition) {
            traits.add(trait);
        }
    }

    private static List<Annotation> annotationsOn(@Nullable JvmMemberSignature method, AnnotationValues values) {
        return method == null ? List.of() : annotationsOn(keyOf(method), values);
    }

    private static List<Annotation> annotationsOn(MemberKey method, AnnotationValues values) {
        return values.of(method).stream()
                .filter(use -> use.parameter() == AnnotationValues.RESULT)
                .map(AnnotationValues.Use::annotation)
                .toList();
    }

    private static Set<String> namesOf(List<Annotation> present) {
        return present.stream().map(Annotation::type).collect(Collectors.toUnmodifiableSet());
    }

    private static List<MemberKey> partsOf(KmProperty property) {
        return keysOf(
                JvmExtensionsKt.getGetterSignature(property),
                JvmExtensionsKt.getSetterSignature(property),
                JvmExtensionsKt.getFieldSignature(property));
    }

    private static List<MemberKey> keysOf(@Nullable JvmMemberSignature... signatures) {
        return Stream.of(signatures)
                .filter(Objects::nonNull)
                .map(KotlinTranslator::keyOf)
                .toList();
    }

    private static MemberKey keyOf(JvmMemberSignature signature) {
        return MemberKey.of(signature.getName(), signature.getDescriptor());
    }
}
