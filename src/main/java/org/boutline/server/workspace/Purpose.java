package org.boutline.server.workspace;

import java.util.UUID;
import org.boutline.server.Refusal;
import org.boutline.server.training.ResultRef;

/** What the workspace is opened for. */
public sealed interface Purpose {
    /** Looking at all label sets, and at the latest predictions. */
    record Look() implements Purpose {}

    /** Labelling in one's own set, outside any task. */
    record OwnLabels() implements Purpose {}

    /** Doing one's own task, or reviewing another's. */
    record OnTask(UUID task) implements Purpose {}

    /** Correcting a shared set, such as the protocol's. */
    record Correct(long set) implements Purpose {}

    /** Writing the consensus beside the annotators' work. */
    record Adjudicate() implements Purpose {}

    /** Seeing where one result of a run went wrong. */
    record Errors(ResultRef result) implements Purpose {}

    /** Reads {@code look}, {@code label}, {@code task:ID}, {@code set:ID}, {@code adjudicate} or {@code run:ID:N}. */
    static Purpose parse(String text) {
        String[] parts = text.split(":", -1);
        try {
            return switch (parts[0]) {
                case "", "look" -> new Look();
                case "label" -> new OwnLabels();
                case "task" -> new OnTask(UUID.fromString(parts[1]));
                case "set" -> new Correct(Long.parseLong(parts[1]));
                case "adjudicate" -> new Adjudicate();
                case "run" -> new Errors(new ResultRef(Long.parseLong(parts[1]), Integer.parseInt(parts[2])));
                default -> throw Refusal.notFound();
            };
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw Refusal.notFound();
        }
    }
}
