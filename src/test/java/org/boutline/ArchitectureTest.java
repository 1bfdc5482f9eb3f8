package org.boutline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import org.boutline.server.Sql;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.boutline");
    private static final String[] EDGES = {"org.boutline.ui..", "org.boutline.api..", "org.boutline.cli.."};

    @Test
    void theCoreIsPlainJava() {
        noClasses()
                .that()
                .resideInAPackage("org.boutline.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.boutline.server..", "io.quarkus..", "jakarta..", "org.hibernate..", "com.vaadin..")
                .check(PROGRAM);
    }

    @Test
    void nothingWithinKnowsOfTheEdges() {
        noClasses()
                .that()
                .resideOutsideOfPackages(EDGES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(EDGES)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("com.vaadin..")
                .check(PROGRAM);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.boutline.(**)").should().beFreeOfCycles().check(PROGRAM);
    }

    @Test
    void theEdgesReachTheDatabaseOnlyThroughServices() {
        noClasses()
                .that()
                .resideInAnyPackage(EDGES)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Sql.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("jakarta.transaction..")
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "an entity is looked up or stored",
                        call -> call.getTargetOwner().isAssignableTo(PanacheEntityBase.class)
                                && call.getTarget()
                                        .resolveMember()
                                        .map(method -> method.getOwner().isEquivalentTo(PanacheEntityBase.class)
                                                || method.getModifiers().contains(JavaModifier.STATIC))
                                        .orElse(false)))
                .check(PROGRAM);
    }

    @Test
    void everyPackageIsCheckedForNull() {
        classes()
                .should(ArchConditions.be(DescribedPredicate.describe(
                        "in a null-marked package", type -> type.getPackage().isAnnotatedWith(NullMarked.class))))
                .check(PROGRAM);
    }
}
