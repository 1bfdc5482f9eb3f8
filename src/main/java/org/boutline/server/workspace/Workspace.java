package org.boutline.server.workspace;

import java.util.List;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.camera.ImageList;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;
import org.boutline.server.team.Difference;
import org.jspecify.annotations.Nullable;

/**
 * What the browser's workspace is given; {@code frontend/workspace/types.ts} is the other side of this.
 *
 * @param editing null when the viewer only looks
 * @param references label sets to look at
 * @param toLabel the time of which there is an image, or in which a device was worn
 */
public record Workspace(
        long account,
        long study,
        long subject,
        String zone,
        Interval span,
        long imageGapUs,
        List<LayerInfo> layers,
        List<LabelInfo> labels,
        List<TrackInfo> tracks,
        ImageList images,
        @Nullable Editing editing,
        List<Reference> references,
        List<Predictions> predictions,
        List<Long> markersUs,
        List<Difference> differences,
        List<Interval> toLabel) {
    public record SchemeInfo(List<LayerInfo> layers, List<LabelInfo> labels) {
        static SchemeInfo of(Scheme scheme) {
            return new SchemeInfo(
                    scheme.layers().stream()
                            .map(layer -> new LayerInfo(layer.id, layer.name, layer.exclusive))
                            .toList(),
                    scheme.labels().stream()
                            .map(label -> LabelInfo.of(label, scheme))
                            .toList());
        }
    }

    public record LayerInfo(long id, String name, boolean exclusive) {}

    public record LabelInfo(
            long id,
            long layer,
            @Nullable Long parent,
            String name,
            String colour,
            String hotkey,
            String definition,
            boolean retired,
            List<String> path,
            String code,
            @Nullable Double met) {
        static LabelInfo of(Label label, Scheme scheme) {
            return new LabelInfo(
                    label.id,
                    label.layerId,
                    label.parentId,
                    label.name,
                    label.colour,
                    label.hotkey,
                    label.definition,
                    label.retired,
                    scheme.levels(label),
                    label.code,
                    label.met);
        }
    }

    public record TrackInfo(
            long placement,
            String name,
            SignalKind kind,
            double rateHz,
            String version,
            List<Interval> recorded,
            List<Interval> nonWear,
            List<Interval> filled) {}

    public record Editing(long set, String name, List<Interval> editable, List<LabelledBout> bouts) {}

    public record Reference(String name, List<LabelledBout> bouts) {}

    public record Predictions(String name, List<PredictedBout> bouts) {}
}
