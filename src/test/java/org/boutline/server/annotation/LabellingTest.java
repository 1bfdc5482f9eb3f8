package org.boutline.server.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.server.Lab;
import org.boutline.server.Refusal;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeTemplate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LabellingTest extends Lab {
    @Inject
    Labelling labelling;

    private Person owner;
    private long study;
    private long subject;
    private long set;

    @BeforeEach
    void openASet() {
        owner = person();
        study = smallStudy(owner, 1);
        subject = owner.api().subjectId(study, 0);
        set = ownSet(owner, subject);
    }

    private long edit(List<LabelledBout> remove, List<LabelledBout> add) {
        return labelling.edit(owner.actor(), subject, set, new Edit(UUID.randomUUID(), "test", remove, add));
    }

    private List<LabelledBout> bouts() {
        return labelling.bouts(owner.actor(), subject, set);
    }

    @Test
    void anEditThatIsSentAgainIsAppliedOnce() {
        LabelledBout lying = bout(owner, study, "lying", 0, 10);
        Edit edit = Edit.adding("first", List.of(lying));
        List<Long> revisions = IntStream.range(0, 4)
                .parallel()
                .mapToObj(_ -> labelling.edit(owner.actor(), subject, set, edit))
                .toList();
        edit(List.of(lying), List.of());

        labelling.edit(owner.actor(), subject, set, edit);

        assertThat(Set.copyOf(revisions)).hasSize(1);
        assertThat(bouts()).isEmpty();
    }

    @Test
    void anEditFromAnOlderStateIsRefusedUnlessItIsElsewhere() {
        LabelledBout lying = bout(owner, study, "lying", 0, 10);
        LabelledBout sitting = bout(owner, study, "sitting", 0, 10);
        LabelledBout later = bout(owner, study, "walking", 10, 20);
        edit(List.of(), List.of(lying));
        edit(List.of(lying), List.of(sitting));

        assertRefused(Refusal.Reason.CONFLICT, () -> edit(List.of(lying), List.of()));
        assertRefused(Refusal.Reason.CONFLICT, () -> edit(List.of(), List.of(bout(owner, study, "walking", 9, 20))));
        edit(List.of(), List.of(later));

        assertThat(bouts()).containsExactly(sitting, later);
    }

    @Test
    void theHistoryRestoresAndOnlyGrows() {
        LabelledBout lying = bout(owner, study, "lying", 0, 10);
        long first = edit(List.of(), List.of(lying));
        edit(List.of(lying), List.of(bout(owner, study, "sitting", 5, 30)));

        labelling.restore(owner.actor(), subject, set, first, Interval.ALWAYS);

        assertThat(bouts()).containsExactly(lying);
        assertThat(labelling.history(owner.actor(), subject, set, Long.MAX_VALUE))
                .hasSize(3);
    }

    @Test
    void renamingAndRetiringALabelLoseNoWorkAndRemovingItIsRefused() {
        LabelledBout lying = bout(owner, study, "lying", 0, 10);
        edit(List.of(), List.of(lying));

        schemes.updateLabel(
                owner.actor(), lying.label(), new LabelDetails("resting", null, "", "", "", null, "", true));

        assertThat(bouts()).containsExactly(lying);
        assertRefused(Refusal.Reason.CONFLICT, () -> schemes.removeLabel(owner.actor(), lying.label()));
    }

    @Test
    void aLabelsKeyCollidesNeitherWithAToolNorWithAnotherLabel() {
        long layer = schemes.get(owner.actor(), study).layers().getFirst().id;
        for (String key : List.of("/", "1")) {
            assertThatThrownBy(() -> schemes.addLabel(
                            owner.actor(), layer, new LabelDetails("new", null, "", key, "", null, "", false)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("key");
        }
    }

    @Test
    void everyTemplateCanBeAddedToOneScheme() {
        SchemeTemplate.ALL.forEach(template -> schemes.apply(owner.actor(), study, template));

        Scheme scheme = schemes.get(owner.actor(), study);
        assertThat(scheme.layers()).extracting(layer -> layer.name).containsExactly("activity", "posture", "behaviour");
        assertThat(scheme.labels().stream().map(label -> label.hotkey).filter(key -> !key.isEmpty()))
                .doesNotHaveDuplicates();
        assertThat(scheme.labels()).filteredOn(label -> label.uncodable).hasSize(3);
    }
}
