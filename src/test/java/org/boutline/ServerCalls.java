package org.boutline;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.study.Consent;

/** Tells from the bytecode which of the server's methods can get at stored data without asking who may. */
final class ServerCalls {
    private ServerCalls() {}

    /** The server's methods and constructors that this code calls or refers to. */
    static Stream<JavaCodeUnit> madeBy(JavaCodeUnit caller) {
        return accesses(caller)
                .flatMap(access -> access.getTarget().resolveMember().stream())
                .map(JavaCodeUnit.class::cast)
                .filter(target -> target.getOwner().getPackageName().startsWith("org.boutline.server"));
    }

    /** A checked method takes an actor and, itself or through others, asks {@link Permissions}. */
    static boolean isUnchecked(JavaCodeUnit method) {
        boolean ofService = method.getOwner().isAnnotatedWith(ApplicationScoped.class)
                && !method.getModifiers().contains(JavaModifier.STATIC);
        boolean stored = ofService
                || reaches(
                        method,
                        type -> type.isEquivalentTo(Sql.class)
                                || type.isEquivalentTo(PanacheEntityBase.class)
                                || type.getName().equals("jakarta.persistence.EntityManager"));
        boolean checked = method.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Actor.class))
                && reaches(method, type -> type.isEquivalentTo(Permissions.class));
        return stored && !checked;
    }

    /** Whether a job's work, itself or through others, asks {@link Consent}. */
    static boolean runsWithConsent(JavaClass job) {
        return job.getMethods().stream()
                .filter(method -> method.getName().equals("run"))
                .anyMatch(run -> reaches(run, type -> type.isEquivalentTo(Consent.class)));
    }

    static String name(JavaCodeUnit method) {
        return method.getOwner().getSimpleName() + "." + method.getName();
    }

    private static boolean reaches(JavaCodeUnit start, Predicate<JavaClass> wanted) {
        Set<JavaCodeUnit> seen = new HashSet<>(Set.of(start));
        Deque<JavaCodeUnit> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            JavaCodeUnit next = waiting.pop();
            if (wanted.test(next.getOwner())
                    || accesses(next)
                            .filter(access -> !access.getName().equals("<init>"))
                            .map(ServerCalls::declarer)
                            .anyMatch(wanted)) {
                return true;
            }
            madeBy(next).filter(seen::add).forEach(waiting::push);
        }
        return false;
    }

    private static JavaClass declarer(JavaCodeUnitAccess<?> access) {
        return access.getTarget()
                .resolveMember()
                .map(member -> member.getOwner())
                .orElse(access.getTargetOwner());
    }

    private static Stream<JavaCodeUnitAccess<?>> accesses(JavaCodeUnit caller) {
        return Stream.concat(caller.getCallsFromSelf().stream(), caller.getCodeUnitReferencesFromSelf().stream());
    }
}
