package org.boutline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.boutline.server.Sql;
import org.boutline.server.access.Account;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.job.JobKind;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.boutline");
    private static final String[] EDGES = {"org.boutline.ui..", "org.boutline.api..", "org.boutline.cli.."};

    /** All that pages, routes and commands may call without a check of a role, by the reason why it needs none. */
    private static final Map<String, List<String>> NEED_NO_ROLE = Map.of(
            "the caller's own account and uploads",
            List.of(
                    "Accounts.changeEmail",
                    "Accounts.changePassword",
                    "Accounts.hasPassword",
                    "Accounts.own",
                    "Accounts.rename",
                    "Accounts.wantNotices",
                    "Credentials.createToken",
                    "Credentials.revokeToken",
                    "Credentials.tokens",
                    "Uploads.append",
                    "Uploads.begin",
                    "Uploads.receive"),
            "anyone with an account may start a study",
            List.of("Studies.create", "StudyImports.start"),
            "a one-time link or a session is its own proof",
            List.of("Credentials.closeSession", "Links.offer", "Links.register", "Links.setPassword"),
            "only the account's own mailbox learns anything",
            List.of("ForgottenPasswords.ask"),
            "holds nothing of any study",
            List.of("ClientAddresses.current", "MailSetting.isOn", "OutsideSignIn.isConfigured", "Worker.alive"));

    /** What only commands may call: whoever runs one has the database itself. */
    private static final List<String> FOR_OPERATORS = List.of(
            "Accounts.firstAdmin",
            "Accounts.reinstateAdmin",
            "Links.forPassword",
            "Demo.ensure",
            "Backup.write",
            "Backup.restore",
            "StoreAdministration.<init>",
            "StoreAdministration.claim",
            "StoreAdministration.confirm",
            "StoreAdministration.move",
            "StoreAdministration.readAll",
            "StoreAdministration.status",
            "StoreAdministration.strays",
            "StoreAdministration.sweep");

    /** Jobs run for no actor. These train on subjects' data, score it or predict from it, so they must ask for consent. */
    private static final List<String> JOBS_THAT_USE_DATA = List.of("ApplyJob", "EvaluationJob", "TrainJob");

    /** These only store what a coordinator gave them, or make up a study. */
    private static final List<String> JOBS_THAT_STORE_DATA =
            List.of("CameraJob", "Demo", "IntakeJob", "RereadJob", "StudyImports");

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
        slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(PROGRAM);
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
    void theEdgesCallNoUncheckedServiceButThoseListed() {
        List<String> open = NEED_NO_ROLE.values().stream().flatMap(List::stream).toList();

        assertThat(uncheckedCalls("org.boutline.ui..", "org.boutline.api..")).containsExactlyInAnyOrderElementsOf(open);
        assertThat(uncheckedCalls("org.boutline.cli.."))
                .filteredOn(call -> !open.contains(call))
                .containsExactlyInAnyOrderElementsOf(FOR_OPERATORS);
    }

    @Test
    void anUncheckedMethodIsKnownWhateverItsShape() {
        assertThat(List.of(
                        PROGRAM.get(LabelSets.class).getMethod("protocol", long.class),
                        PROGRAM.get(Audit.class)
                                .getMethod("record", Actor.class, long.class, Audit.Action.class, String.class),
                        PROGRAM.get(Scheme.class).getMethod("of", long.class),
                        PROGRAM.get(SchemeBuilder.class).getMethod("labelNamed", String.class)))
                .allMatch(ServerCalls::isUnchecked);
    }

    @Test
    void everyJobAsksForConsentOrIsListedAsOnlyStoring() {
        List<JavaClass> users = PROGRAM.get(JobKind.class).getAllSubclasses().stream()
                .filter(job -> !JOBS_THAT_STORE_DATA.contains(job.getSimpleName()))
                .toList();

        assertThat(users).map(JavaClass::getSimpleName).containsExactlyInAnyOrderElementsOf(JOBS_THAT_USE_DATA);
        assertThat(users).allMatch(ServerCalls::runsWithConsent);
    }

    @Test
    void pagesAndRoutesCannotMakeUpAnActor() {
        noClasses()
                .that()
                .resideInAnyPackage("org.boutline.ui..", "org.boutline.api..")
                .should()
                .callConstructor(Actor.class, long.class, String.class)
                .orShould()
                .callMethod(Account.class, "actor")
                .check(PROGRAM);
    }

    @Test
    void numbersAndTimesAreTypedIntoTheKitsOwnFields() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.boutline.ui.kit")
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "it is a field that drops or misreads what it cannot parse",
                        call -> call.getTargetOwner()
                                .getName()
                                .matches("com.vaadin.*((Number|Integer|BigDecimal)Field|(Date|Time)Picker)")))
                .check(PROGRAM);
    }

    @Test
    void everyPackageIsCheckedForNull() {
        classes()
                .should(ArchConditions.be(DescribedPredicate.describe(
                        "in a null-marked package", type -> type.getPackage().isAnnotatedWith(NullMarked.class))))
                .check(PROGRAM);
    }

    private static Set<String> uncheckedCalls(String... packages) {
        return PROGRAM.that(JavaClass.Predicates.resideInAnyPackage(packages)).stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .flatMap(ServerCalls::madeBy)
                .distinct()
                .filter(ServerCalls::isUnchecked)
                .map(ServerCalls::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
