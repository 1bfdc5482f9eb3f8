package org.boutline.core.method.khan;

import java.util.List;
import org.boutline.core.method.Form;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Training;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Vectors;

/**
 * Two levels: one recogniser picks a branch, and that branch's own picks the activity.
 *
 * @param branches those that had training rows, in the order of the top level's classes
 */
public record Hierarchy(Recogniser top, List<Branch> branches) {
    public record Branch(String name, Recogniser recogniser) {}

    /**
     * Trains the top level on its own columns as they are, and each branch on its discriminants.
     *
     * @param branchOfRow the name of each row's branch
     */
    public static Hierarchy train(
            LabelledRows data, List<String> branchOfRow, int[] topColumns, int[] branchColumns, Training training) {
        List<String> names = branchOfRow.stream().distinct().sorted().toList();
        LabelledRows byBranch = new LabelledRows(
                data.rows(), branchOfRow.stream().mapToInt(names::indexOf).toArray(), names.size());
        return new Hierarchy(
                Recogniser.plain(byBranch, topColumns, training),
                Parallel.map(
                        names,
                        name -> new Branch(
                                name,
                                Recogniser.discriminant(rowsOf(name, data, branchOfRow), branchColumns, training))));
    }

    public List<String> branchNames() {
        return branches.stream().map(Branch::name).toList();
    }

    /** The likeliest branch's probabilities, times that of the branch itself. */
    public float[] probabilities(float[] row) {
        float[] ofBranches = top.probabilities(row);
        int branch = Vectors.argMax(ofBranches);
        return Vectors.scale(branches.get(branch).recogniser.probabilities(row), ofBranches[branch]);
    }

    /** Each branch's probabilities times its own, added up, so that a doubtful first step is not final. */
    private float[] summedProbabilities(float[] row) {
        float[] ofBranches = top.probabilities(row);
        float[] sums = Vectors.scale(branches.getFirst().recogniser.probabilities(row), ofBranches[0]);
        for (int branch = 1; branch < ofBranches.length; branch++) {
            Vectors.addTo(
                    sums, ofBranches[branch], branches.get(branch).recogniser.probabilities(row));
        }
        return sums;
    }

    public float[] probabilities(float[] row, Form form) {
        return form == Form.IMPROVED ? summedProbabilities(row) : probabilities(row);
    }

    public List<Insight> scatters(LabelledRows data, List<String> branchOfRow, List<String> classes) {
        return branches.stream()
                .map(branch -> branch.recogniser.scatter(
                        "Discriminant projection: " + branch.name, rowsOf(branch.name, data, branchOfRow), classes))
                .toList();
    }

    private static LabelledRows rowsOf(String branch, LabelledRows data, List<String> branchOfRow) {
        return data.where(i -> branchOfRow.get(i).equals(branch));
    }
}
