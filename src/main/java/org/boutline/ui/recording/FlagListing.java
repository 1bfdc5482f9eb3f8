package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.boutline.server.NaturalOrder;
import org.boutline.server.recording.Flag;
import org.boutline.server.recording.FlagReviews;
import org.boutline.server.recording.Qualities.Verdict;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Recordings;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.Search;
import org.boutline.ui.kit.SearchableListing;
import org.boutline.ui.kit.SignedIn;

/** Quality flags, one to a row, to be searched and marked as reviewed. */
final class FlagListing {
    private record Raised(Recordings.Entry entry, Flag flag) {}

    private final FlagReviews reviews;
    private final ZoneId zone;
    private final Runnable onChanged;

    FlagListing(FlagReviews reviews, ZoneId zone, Runnable onChanged) {
        this.reviews = reviews;
        this.zone = zone;
        this.onChanged = onChanged;
    }

    Component table(Search search, List<Verdict> verdicts, Function<Recording, String> pageOf, boolean editable) {
        List<Raised> all = verdicts.stream()
                .flatMap(verdict -> verdict.flags().stream().map(flag -> new Raised(verdict.entry(), flag)))
                .sorted(Comparator.comparing(each -> each.entry.subject(), NaturalOrder.TEXT))
                .toList();
        if (all.isEmpty()) {
            return Parts.callout("No recording has a flag.", Tone.GOOD);
        }
        SearchableListing<Raised> table = new SearchableListing<>(search, "flag", all, each -> each.flag.id())
                .text("Subject", each -> each.entry.subject())
                .text("Placement", each -> each.entry.placement())
                .part(
                        "File",
                        "11rem",
                        FlagListing::file,
                        each -> Parts.link(pageOf.apply(each.entry.recording()), file(each)))
                .prose("Reason", each -> each.flag.message())
                .prose("Review", each -> review(each.flag))
                .filter("Review", FlagListing::state)
                .filter("Flag", each -> each.flag.topic().title())
                .filter("Placement", each -> each.entry.placement());
        return !editable
                ? table
                : table.bulk("Mark as reviewed", chosen -> askToMark(flags(chosen)))
                        .bulk("Take the review back", chosen -> reopen(flags(chosen)));
    }

    /** For the page of its recording. */
    Component callout(Flag flag, boolean editable) {
        boolean open = flag.review() == null;
        Div callout = open
                ? Parts.callout(flag.message(), Tone.WARNING)
                : Parts.callout(flag.message() + "\nReviewed by " + review(flag), Tone.PLAIN);
        if (editable) {
            callout.add(
                    open
                            ? Parts.small("Mark as reviewed", () -> askToMark(List.of(flag)))
                            : Parts.small("Take the review back", () -> reopen(List.of(flag))));
        }
        return callout;
    }

    private String review(Flag flag) {
        Flag.Review review = flag.review();
        return review == null
                ? ""
                : review.by() + ", " + Formats.time(review.at(), zone)
                        + (review.note().isEmpty() ? "" : ": " + review.note());
    }

    private static String file(Raised raised) {
        return raised.entry.recording().shortName();
    }

    private static String state(Raised raised) {
        return raised.flag.review() != null ? "Reviewed" : raised.entry.recording().excluded ? "Excluded" : "To review";
    }

    private static List<Flag> flags(List<Raised> chosen) {
        return chosen.stream().map(Raised::flag).toList();
    }

    private void askToMark(List<Flag> flags) {
        TextArea note = Fields.prose("Note, if you like", "");
        new FormDialog(
                        "Mark " + Formats.count(flags.size(), "flag") + " as reviewed",
                        note,
                        Parts.muted("This records that you have looked, and changes no data. A flag that changes"
                                + " afterwards needs review again."))
                .ask("Mark as reviewed", () -> {
                    reviews.mark(SignedIn.actor(), flags.stream().map(Flag::id).toList(), note.getValue());
                    onChanged.run();
                });
    }

    private void reopen(List<Flag> flags) {
        reviews.reopen(SignedIn.actor(), flags.stream().map(Flag::id).toList());
        onChanged.run();
    }
}
