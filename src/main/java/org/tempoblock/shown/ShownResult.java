package org.tempoblock.shown;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.AssignmentMargins;
import org.tempoblock.analysis.Clusters;
import org.tempoblock.analysis.Detail;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Result;
import org.tempoblock.analysis.support.Memberships;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.Periods;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Icl;
import org.tempoblock.model.Partition;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.naming.ClusterTitles;
import org.tempoblock.stays.StaySource;
import org.tempoblock.stays.Stays;

/**
 * A result on its data, at its level of detail and with its names. Making one takes a pass over the counts, and so does the
 * first call for the ICL, the margins, a confidence or the movers. A copy keeps whatever its change leaves true.
 */
public final class ShownResult {
    /** People who are placed less firmly than this are marked as unsure. */
    public static final double SURE = 0.9;

    /** What depends on the labels alone, and so outlasts a change of names. */
    private record Measures(
            Clusters clusters,
            Lazy<Stays> stays,
            Lazy<Stays> staysOfGroups,
            Lazy<Double> icl,
            Lazy<AssignmentMargins> margins,
            Lazy<double[]> confidence,
            Map<Double, Memberships> membershipsByPeriodLength) {
        static Measures of(Counts counts, Result result, Lazy<Stays> stays) {
            Fit fit = result.found();
            Clusters clusters = Clusters.at(counts, fit, result.shown().detail());
            FitSettings asked = result.asked();

            Lazy<Stays> staysOfGroups =
                    asked.seeksGroupsBeyondAttendance() ? stays : new Lazy<>(() -> Stays.of(counts, StaySource.ALWAYS));
            return new Measures(
                    clusters,
                    stays,
                    staysOfGroups,
                    new Lazy<>(() -> Icl.of(clusters.model(), clusters.labelling())),
                    new Lazy<>(() -> AssignmentMargins.of(clusters)),
                    new Lazy<>(() -> fit.supported()
                            .confidence(counts, staysOfGroups.get(), clusters.groups(), fit.mixingTimes())),
                    new ConcurrentHashMap<>());
        }
    }

    private final Dataset dataset;
    private final Result result;
    private final Measures measures;
    private final @Nullable String attribute;
    private final ClusterTitles titles;

    private ShownResult(Dataset dataset, Result result, Measures measures, @Nullable String attribute) {
        this.dataset = dataset;
        this.result = result;
        this.measures = measures;
        this.attribute = attribute != null && dataset.attributes().columns().containsKey(attribute) ? attribute : null;
        titles = new ClusterTitles(dataset, measures.clusters(), result.shown().names(), namingAttribute());
    }

    /** The counts must be those that the result's settings make of the dataset. The attribute is drawn along the matrix. */
    public static ShownResult of(Dataset dataset, Counts counts, Result result, @Nullable String attribute) {
        return new ShownResult(
                dataset,
                result,
                Measures.of(
                        counts,
                        result,
                        new Lazy<>(() -> Stays.of(counts, result.asked().stays()))),
                attribute);
    }

    /** Counts the dataset again; nothing is refitted. */
    public static ShownResult of(Dataset dataset, Result result, @Nullable String attribute) {
        return of(dataset, Counts.of(dataset, result.asked().binning()), result, attribute);
    }

    /** Another result on the same counts. */
    public ShownResult with(Result other) {
        if (!other.asked().stays().equals(asked().stays())) {
            return of(dataset, counts(), other, attribute);
        }
        boolean sameLabels = other.found().full().equals(found().full())
                && other.found().supported().equals(found().supported())
                && other.shown().detail().equals(detail());
        return new ShownResult(
                dataset, other, sameLabels ? measures : Measures.of(counts(), other, measures.stays()), attribute);
    }

    /** The same result, where the dataset has other attributes or another schedule. */
    public ShownResult with(Dataset sameContacts, @Nullable String otherAttribute) {
        return new ShownResult(sameContacts, result, measures, otherAttribute);
    }

    public ShownResult at(Detail other) {
        return with(result.at(other));
    }

    /** The same fit at a level of its two hierarchies. */
    public ShownResult atDetail(int groups, int timeClusters) {
        return at(new Detail(groups, timeClusters, false));
    }

    public ShownResult atSupported() {
        return at(Detail.supported(found()));
    }

    public ShownResult withPeriods(@Nullable Double length) {
        return with(result.with(result.shown().withPeriods(length)));
    }

    public Dataset dataset() {
        return dataset;
    }

    public Result result() {
        return result;
    }

    public FitSettings asked() {
        return result.asked();
    }

    public Fit found() {
        return result.found();
    }

    public Detail detail() {
        return result.shown().detail();
    }

    public @Nullable String attribute() {
        return attribute;
    }

    /** The attribute that suggests the names of the groups, which need not be the one on show. */
    public @Nullable String namingAttribute() {
        String pinned = result.shown().namesFrom();
        return pinned != null && dataset.attributes().columns().containsKey(pinned) ? pinned : attribute;
    }

    public Clusters clusters() {
        return measures.clusters();
    }

    public Counts counts() {
        return clusters().counts();
    }

    public Partition groups() {
        return clusters().groups();
    }

    public Partition timeClusters() {
        return clusters().timeClusters();
    }

    public BlockTable blocks() {
        return clusters().blocks();
    }

    public ClusterTitles titles() {
        return titles;
    }

    public String name(ClusterAxis axis, int cluster) {
        return titles.name(axis, cluster);
    }

    /** Whether fewer clusters are shown than were fitted. */
    public boolean isCoarsened() {
        return detail().groups() < found().full().groups()
                || detail().timeClusters() < found().full().timeClusters();
    }

    /** Whether the groups on show are those that hold. The full fit's may be the very same. */
    public boolean showsGroupsThatHold() {
        return PartitionAgreement.ari(groups(), found().supported().labelling().groups()) == 1;
    }

    /** The exact ICL at this level of detail. */
    public double icl() {
        return measures.icl().get();
    }

    public double iclWithoutFactorials() {
        return icl() + Icl.logFactorials(counts());
    }

    /** When each person was there. The first call takes a few passes over the records. */
    public Stays stays() {
        return measures.stays().get();
    }

    /** Begins to work out what the tables of people and intervals need. Should that fail, it fails again for whoever asks. */
    public void prepareInBackground() {
        var unused = CompletableFuture.runAsync(() -> confidence(0)).thenRun(this::margins);
    }

    public AssignmentMargins margins() {
        return measures.margins().get();
    }

    /** How firmly the pair score places a person in the group shown, from 0 to 1; NaN after a stop. */
    public double confidence(int person) {
        return found().isJudged() ? measures.confidence().get()[person] : Double.NaN;
    }

    public boolean isUnsure(int person) {
        return confidence(person) < SURE;
    }

    /** Each person's path through the groups shown, if periods were asked for. */
    public Optional<Memberships> memberships() {
        return Optional.ofNullable(result.shown().periodLength())
                .map(asked -> measures.membershipsByPeriodLength()
                        .computeIfAbsent(
                                asked,
                                length -> Memberships.of(
                                        counts(),
                                        measures.staysOfGroups().get(),
                                        Periods.of(counts(), length),
                                        groups(),
                                        found().mixingTimes(),
                                        found().supported().dispersion())));
    }
}
