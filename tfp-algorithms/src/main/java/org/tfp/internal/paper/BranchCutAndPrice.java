package org.tfp.internal.paper;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.formulation.ExponentialModel;
import org.tfp.internal.formulation.ModelSpec;
import org.tfp.internal.formulation.Subproblems;
import org.tfp.internal.run.Run;
import org.tfp.internal.tree.NodeSolver;
import org.tfp.internal.tree.Tree;
import org.tfp.mip.LpSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Row;
import org.tfp.mip.Sense;
import org.tfp.mip.SolveStatus;

/** Algorithm BCP as published: model EXP, with columns from (RC), rows from (VC) and best-first branching on t. */
public final class BranchCutAndPrice {
    private static final double WHOLE = 1e-6;

    /** The integer master only supplies formations, so it need not be solved to the end. */
    private static final int INTEGER_MASTER_NODES = 100;

    private final BoundCertifier certifier;
    private final Model model;
    private final ExponentialModel master;
    private final Row value;
    private final Subproblems subproblems;
    private final UpliftCuts upliftCuts;

    private final Set<Coalition> withUpliftRow = new HashSet<>();
    private long nodes;
    private int columnsAtIntegerSolve;

    private BranchCutAndPrice(BoundCertifier certifier, Model model, ModelSpec spec) {
        this.certifier = certifier;
        this.model = model;
        master = new ExponentialModel(model, spec);
        value = master.addObjectiveRow();
        subproblems = new Subproblems(certifier.scaled, certifier.run.backend(), certifier::limits);
        upliftCuts = new UpliftCuts(certifier, subproblems);
    }

    /** A class too large for the model gets a legal formation and no more. */
    public static void solve(Run run) {
        BoundCertifier.oversee(run, certifier -> {
            List<Coalition> start = certifier.seatEveryone();
            ModelSpec spec = certifier.spec();
            if (!spec.isStopped() && spec.fitsPricing()) {
                try (Model model = Model.open(run.backend(), Sense.MAXIMIZE)) {
                    new BranchCutAndPrice(certifier, model, spec).search(start);
                }
            }
        });
    }

    private void search(List<Coalition> start) {
        start.forEach(this::addColumn);
        StartingColumns.draw(certifier.scaled, certifier.run.settings().seed()).forEach(this::addColumn);
        Tree<BranchNode> tree =
                Tree.bestFirst(node(List.of(), List.of(), certifier.weights.ceiling()), BranchNode.ORDER);
        Tree<BranchNode>.Walk walk = tree.walk(new Nodes(), certifier.run::isOver);
        while (!certifier.run.isOver() && walk.step()) {
            certifier.acceptBound(tree.isExhausted() ? Double.NEGATIVE_INFINITY : (double) tree.bound());
        }
    }

    private BranchNode node(List<Coalition> seated, List<Coalition> barred, double bound) {
        return new BranchNode(seated, barred, bound, certifier.weights, nodes++);
    }

    private final class Nodes implements NodeSolver<BranchNode> {
        private List<BranchNode> children = List.of();

        @Override
        public boolean isWanted(BranchNode node) {
            return certifier.leavesRoom(node.relaxation);
        }

        @Override
        public boolean relax(BranchNode node, Tree<BranchNode>.Walk walk) {
            restrict(node);
            NodePricer pricer = new NodePricer(certifier, master, subproblems, node);
            LpSolution relaxation;
            do {
                activateCoalitions();
                relaxation = model.solveLp(certifier.limits(), pricer);
            } while (relaxation.status() == SolveStatus.OPTIMAL
                    && findsNewCoalition(relaxation)
                    && certifier.leavesRoom(pricer.bound()));
            if (!certifier.leavesRoom(pricer.bound())) {
                return false;
            }
            node.bound = (long) certifier.weights.mostWithin(pricer.bound());
            if (relaxation.status() != SolveStatus.OPTIMAL) {
                walk.abandon(node);
                return false;
            }
            children = branchingChoice(node, relaxation).stream()
                    .flatMap(team -> Stream.of(
                            node(node.seated, with(node.barred, team), pricer.bound()),
                            node(with(node.seated, team), node.barred, pricer.bound())))
                    .toList();
            return !children.isEmpty();
        }

        @Override
        public void branch(BranchNode node, Tree<BranchNode>.Walk walk) {
            solveIntegerMaster();
            walk.branch(node, children);
        }

        @Override
        public void leave(BranchNode node) {
            release(node);
        }
    }

    private static List<Coalition> with(List<Coalition> coalitions, Coalition another) {
        return Stream.concat(coalitions.stream(), Stream.of(another)).toList();
    }

    /** (VC) is defined only where t is a formation. */
    private boolean findsNewCoalition(LpSolution relaxation) {
        return mostFractional(relaxation).isEmpty()
                && upliftCuts
                        .against(master.teams(relaxation::value))
                        .filter(blocking -> !withUpliftRow.contains(blocking))
                        .isPresent();
    }

    /** Fractional z can hide uplift behind integral t, so a node is a leaf only once it has no other formation. */
    private Optional<Coalition> branchingChoice(BranchNode node, LpSolution relaxation) {
        return mostFractional(relaxation).or(() -> master.teams(relaxation::value).stream()
                .filter(team -> node.seated.size() + 1 < certifier.scaled.mostTeams() && !node.seated.contains(team))
                .findFirst());
    }

    private Optional<Coalition> mostFractional(LpSolution relaxation) {
        return master.columns().entrySet().stream()
                .filter(column -> Math.abs(relaxation.value(column.getValue()) - 0.5) < 0.5 - WHOLE)
                .min(Comparator.comparingDouble(column -> Math.abs(relaxation.value(column.getValue()) - 0.5)))
                .map(Map.Entry::getKey);
    }

    private void solveIntegerMaster() {
        if (master.columns().size() > columnsAtIntegerSolve) {
            activateCoalitions();
            columnsAtIntegerSolve = master.columns().size();
            model.setBounds(value, certifier.bestValue() + 0.5, Double.POSITIVE_INFINITY);
            model.solveMip(
                    certifier.limits().withNodeLimit(INTEGER_MASTER_NODES),
                    candidate -> upliftCuts.cuts(candidate, master.teams(candidate::value), master::upliftRow));
            model.setBounds(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    /** Every coalition met, by pricing or by separation, gets both its column and its UP row. */
    private void activateCoalitions() {
        upliftCuts.found().forEach(this::addColumn);
        for (Coalition coalition : master.columns().keySet()) {
            if (withUpliftRow.add(coalition)) {
                master.addUpliftRow(coalition);
            }
        }
    }

    private void addColumn(Coalition coalition) {
        if (!master.columns().containsKey(coalition) && !certifier.run.isOver()) {
            master.register(coalition, model.addColumn(master.column(coalition)));
        }
    }

    private void restrict(BranchNode node) {
        node.seated.forEach(team -> setBounds(team, 1, 1));
        node.barred.forEach(coalition -> setBounds(coalition, 0, 0));
    }

    private void release(BranchNode node) {
        Stream.concat(node.seated.stream(), node.barred.stream())
                .forEach(coalition -> setBounds(coalition, 0, Double.POSITIVE_INFINITY));
    }

    private void setBounds(Coalition coalition, double lower, double upper) {
        model.setBounds(Objects.requireNonNull(master.columns().get(coalition)), lower, upper);
    }
}
