package org.boutline.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Credentials;
import org.boutline.server.access.Links;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.access.Team;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.imports.ImportRequest;
import org.boutline.server.imports.Importing;
import org.boutline.server.study.Schemes;
import org.boutline.server.study.Studies;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.Subjects;

/** What the server's tests share: people, and studies for them to work in. Each test makes its own. */
@QuarkusTestResource(TestDatabase.class)
public abstract class Lab {
    protected static final String PASSWORD = "a long enough password";
    private static final AtomicInteger PEOPLE = new AtomicInteger();

    @TestHTTPResource("/")
    protected URI base;

    @Inject
    protected Accounts accounts;

    @Inject
    protected Credentials credentials;

    @Inject
    protected Links links;

    @Inject
    protected Team team;

    @Inject
    protected Studies studies;

    @Inject
    protected Subjects subjects;

    @Inject
    protected Schemes schemes;

    @Inject
    protected Sql sql;

    protected record Person(Actor actor, TestApi api) {}

    protected Person person() {
        Actor actor = accounts.add("person" + PEOPLE.incrementAndGet(), "").actor();
        return new Person(actor, TestApi.bearer(base, credentials.createToken(actor, "tests")));
    }

    /** Setting a password ends the person's token, so they come back with a new one. */
    protected Person withPassword(Person person) {
        links.setPassword(secret(links.forPassword(accounts.own(person.actor()))), PASSWORD);
        return new Person(person.actor(), TestApi.bearer(base, credentials.createToken(person.actor(), "tests")));
    }

    protected static String secret(String link) {
        return link.substring(Links.PATH.length());
    }

    protected static byte[] bytes(Download file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.content().writeTo(out);
        return out.toByteArray();
    }

    protected static Importing importing(Person coordinator, long study, ImportKind kind, String name, String table) {
        long upload = coordinator.api().upload(name, table.getBytes(UTF_8));
        return new Importing(coordinator.actor(), study, ImportRequest.of(kind, upload));
    }

    protected Person member(Person coordinator, long study, Role role) {
        Person person = person();
        team.add(coordinator.actor(), study, person.actor().username(), role);
        return person;
    }

    /** With 70 seconds of recordings and labels for each subject. */
    protected static long smallStudy(Person coordinator, int subjects) {
        return coordinator.api().importStudy(SimulatedFolder.of(subjects, 10).zip());
    }

    /** The folder, with the setting that lets annotators label any subject. */
    protected static SimulatedFolder openToAll(SimulatedFolder folder) {
        return folder.with("study.json", """
                {"name": "Simulated", "timeZone": "Europe/Berlin", "settings": {"annotatorsMayLabelAnySubject": true}}""");
    }

    /** Null stands for consent that is not recorded. */
    protected void setConsent(Person coordinator, long subject, Boolean consent, Boolean cameraConsent) {
        SubjectDetails was =
                subjects.get(coordinator.actor(), subject, Right.MANAGE).details();
        subjects.update(
                coordinator.actor(),
                subject,
                new SubjectDetails(
                        was.code(),
                        was.age(),
                        was.sex(),
                        was.heightCm(),
                        was.weightKg(),
                        was.handedness(),
                        consent,
                        cameraConsent,
                        was.fields()));
    }

    /** Seconds after the simulated start. */
    protected static Interval seconds(long from, long to) {
        return new Interval(
                SimulatedFolder.START_US + from * Micros.SECOND, SimulatedFolder.START_US + to * Micros.SECOND);
    }

    protected LabelledBout bout(Person member, long study, String label, long from, long to) {
        return new LabelledBout(
                schemes.get(member.actor(), study).labelNamed(label).orElseThrow().id,
                seconds(from, to),
                LabelledBout.Origin.PERSON);
    }

    protected static long ownSet(Person person, long subject) {
        return person.api()
                .get("/api/subjects/" + subject + "/workspace?for=label")
                .at("/editing/set")
                .asLong();
    }

    protected static void assertRefused(Refusal.Reason reason, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }
}
