package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaClass;
import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.bytecode.scala.ScalaNames;
import dev.ifaceaudit.bytecode.scala.Visibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether Scala's sources still find all that they named through a class that left the API. */
record ScalaDepartures(ScalaView before, ScalaView after) {

    boolean keepsItsNames(LinkedClass old) {
        ScalaClass declared = before.classes().of(old);
        if (declared == null) {
            // It held static forwarders alone, and its object is judged apart.
            return before.classes().objectOf(old) != null && !before.unread().containsKey(old);
        }
        if (ScalaReach.holdsTopLevelDefinitions(old)) {
            return before.classes().membersOf(old).stream()
                    .filter(member ->
                            !member.visibility().isPrivate() && !member.name().equals(MemberKey.CONSTRUCTOR))
                    .allMatch(member ->
                            after.rivalsOf(member, after.filesBeside(old)).anyMatch(member::equals));
        }
        return !declared.isObject() && isNowAlias(old, declared.outer());
    }

    private boolean isNowAlias(LinkedClass old, @Nullable String outer) {
        int start = outer == null
                ? old.name().lastIndexOf('/')
                : ScalaNames.withoutDollar(outer).length();
        LinkedClass holder = after.classes().at(outer != null ? outer : old.packageName() + "/package$");
        List<LinkedClass> scope = new ArrayList<>(outer == null ? after.filesBeside(old) : List.of());
        if (holder != null) {
            scope.addAll(holder.hierarchy());
        }
        return scope.stream()
                .flatMap(type -> after.classes().named(type, old.name().substring(start + 1)).stream())
                .anyMatch(member -> member.kind() == ScalaMember.Kind.TYPE
                        && member.visibility().equals(Visibility.PUBLIC));
    }
}
