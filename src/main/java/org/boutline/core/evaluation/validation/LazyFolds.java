package org.boutline.core.evaluation.validation;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;

/** Folds that are made whenever they are asked for. Each lists its training bouts, so all at once would fill the heap. */
final class LazyFolds extends AbstractList<Fold> implements RandomAccess {
    private final List<Supplier<Fold>> makers;

    LazyFolds(List<Supplier<Fold>> makers) {
        this.makers = List.copyOf(makers);
    }

    @Override
    public Fold get(int index) {
        return makers.get(index).get();
    }

    @Override
    public int size() {
        return makers.size();
    }
}
