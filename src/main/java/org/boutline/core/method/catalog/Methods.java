package org.boutline.core.method.catalog;

import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Method;
import org.boutline.core.method.auto.Auto;
import org.boutline.core.method.codebook.CodebookHmm;
import org.boutline.core.method.kernel.KernelDiscriminant;
import org.boutline.core.method.movelet.ExpandedMovelets;
import org.boutline.core.method.movelet.MoveletTree;
import org.boutline.core.method.movelet.Movelets;
import org.boutline.core.method.movelet.VotingMovelets;
import org.boutline.core.method.positionfree.PositionFree;
import org.boutline.core.method.profile.ContinuousProfile;
import org.boutline.core.method.stateactivity.StateActivity;
import org.boutline.core.method.wrist.WristFeatures;

/** All methods, the default first. */
public final class Methods {
    public static final List<Method> ALL = List.of(
            new Auto(),
            new WristFeatures(),
            new CodebookHmm(),
            new Movelets(),
            new VotingMovelets(),
            new ExpandedMovelets(),
            new MoveletTree(),
            new ContinuousProfile(),
            new StateActivity(),
            new PositionFree(),
            new KernelDiscriminant());

    private Methods() {}

    /**
     * Finds a method.
     *
     * @throws BadInputException if there is none of this id
     */
    public static Method byId(String id) {
        return ALL.stream()
                .filter(method -> method.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no method \"%s\". Choose one of: %s."
                        .formatted(id, ALL.stream().map(Method::id).collect(Collectors.joining(", ")))));
    }
}
