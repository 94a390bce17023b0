package org.tfp.mip;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A linear or mixed-integer program on one backend. Edits are validated at once and reach the solver in bulk at the
 * next solve. A missing bound is an infinite {@code double}.
 *
 * <p>A model is for one thread at a time; other threads stop it through {@link Limits#withCancellation}. Bad arguments
 * throw {@link IllegalArgumentException}; use after {@link #close()}, or an edit from inside a hook, throws
 * {@link IllegalStateException}. An exception thrown by a hook reaches the caller and leaves the model usable.
 */
public final class Model implements AutoCloseable {
    private static final Row[] NO_ROWS = {};
    private static final double[] NO_COEFFICIENTS = {};

    private final Backend backend;
    private final Relaxation relaxation;
    private ModelData data = new ModelData(new Entries());
    private Sense sense;
    private boolean solving;
    private boolean closed;

    private Model(Backend backend, Sense sense) {
        this.backend = backend;
        this.sense = sense;
        this.relaxation = new Relaxation(backend);
    }

    /** An empty model. The solver is not touched before the first solve. */
    public static Model open(Backend backend, Sense sense) {
        return new Model(backend, sense);
    }

    public Variable addContinuous(double lower, double upper, double cost) {
        return addColumn(Column.of(cost, lower, upper, NO_ROWS, NO_COEFFICIENTS));
    }

    public Variable addInteger(double lower, double upper, double cost) {
        Variable variable = addContinuous(lower, upper, cost);
        setInteger(variable, true);
        return variable;
    }

    public Variable addBinary(double cost) {
        return addInteger(0, 1, cost);
    }

    public Variable addColumn(Column column) {
        return editable().add(column);
    }

    public Row addRow(Constraint constraint) {
        return editable().add(constraint);
    }

    public void setBounds(Variable variable, double lower, double upper) {
        editable().variables.setBounds(variable.indexIn(data), lower, upper);
    }

    public void setBounds(Row row, double lower, double upper) {
        editable().rows.setBounds(row.indexIn(data), lower, upper);
    }

    public void setCost(Variable variable, double cost) {
        editable().costs[variable.indexIn(data)] = Numbers.coefficient(cost);
        data.changedCosts.set(variable.index());
    }

    public void setInteger(Variable variable, boolean integer) {
        editable().integer.set(variable.indexIn(data), integer);
    }

    /** Sets the constant term of the objective. */
    public void setObjectiveOffset(double offset) {
        editable().offset = Numbers.coefficient(offset);
    }

    /** Changes the direction of the objective; the next LP solve is then a cold one. */
    public void setSense(Sense newSense) {
        editable();
        if (newSense != sense) {
            sense = newSense;
            relaxation.close();
        }
    }

    /** Names a variable in exported files. Solvers never see names. */
    public void setName(Variable variable, String name) {
        editable().variables.names.put(variable.indexIn(data), name);
    }

    public void setName(Row row, String name) {
        editable().rows.names.put(row.indexIn(data), name);
    }

    /**
     * Sets one value of the solution from which MIP solves start. Variables left out take the value nearest 0 within
     * their bounds. A start that is infeasible, or that the hook rejects, is ignored.
     */
    public void setStart(Variable variable, double value) {
        editable().start.put(variable.indexIn(data), Numbers.coefficient(value));
    }

    public void clearStart() {
        editable().start.clear();
    }

    /** Drops the variables, rows, offset and start, and keeps the native solver. Old handles are refused. */
    public void clear() {
        data = new ModelData(editable().entries);
        relaxation.clear();
    }

    public Sense sense() {
        return sense;
    }

    public int variableCount() {
        return contents().variables.size();
    }

    public int rowCount() {
        return contents().rows.size();
    }

    public Variable variable(int index) {
        return contents().variables.handles.get(index);
    }

    public Row row(int index) {
        return contents().rows.handles.get(index);
    }

    /** Solves the linear relaxation, from the last basis if there is one. */
    public LpSolution solveLp(Limits limits) {
        require(Capability.LP);
        return solveRelaxation(new Budget(limits));
    }

    /**
     * Solves the linear relaxation by column generation: adds the hook's columns, for good, and re-solves until it has
     * none. The result is infeasible only if the hook has no answer to the ray.
     */
    public LpSolution solveLp(Limits limits, ColumnHook hook) {
        return solveLp(limits, hook, priced -> List.of());
    }

    /** The same, and whenever pricing ends at an optimum it adds the cut hook's rows, for good, and goes on. */
    public LpSolution solveLp(Limits limits, ColumnHook hook, CutHook cutHook) {
        require(Capability.LP);
        require(Capability.FARKAS_RAY);
        Budget budget = new Budget(limits);
        solving = true;
        try {
            while (true) {
                LpSolution solution = solveRelaxation(budget);
                if (solution.status() == SolveStatus.INFEASIBLE && !solution.hasRay()) {
                    throw new SolverException(backend.name() + " gave no Farkas ray to price an infeasible LP by");
                }
                boolean priceable = solution.status() == SolveStatus.OPTIMAL || solution.hasRay();
                List<Column> columns = priceable ? hook.price(solution) : List.of();
                boolean priced = columns.isEmpty() && solution.status() == SolveStatus.OPTIMAL;
                List<Constraint> cuts = priced ? cutHook.separate(solution) : List.of();
                if (columns.isEmpty() && cuts.isEmpty()) {
                    return solution;
                }
                cuts.forEach(data::add);
                for (Column column : columns) {
                    hook.added(column, data.add(column));
                }
            }
        } finally {
            solving = false;
        }
    }

    /** Solves the integer program to a gap of zero. The LP's basis is left as it was. */
    public MipSolution solveMip(Limits limits) {
        return search(limits, null);
    }

    /**
     * Solves the integer program subject also to the hook's rows, which last for this solve only. The model's own rows
     * must bound the objective. Even when cut short, the solution is one the hook accepted and the bound is valid.
     */
    public MipSolution solveMip(Limits limits, LazyCutHook hook) {
        return search(limits, hook);
    }

    /** Frees the native solver. Closing again does nothing, and solutions stay readable. */
    @Override
    public void close() {
        if (!closed) {
            editable();
            closed = true;
            relaxation.close();
        }
    }

    private LpSolution solveRelaxation(Budget budget) {
        LpEngine.Result result = relaxation.solve(data, sense, budget);
        budget.rethrowFailure();
        return new LpSolution(data, result);
    }

    private MipSolution search(Limits limits, @Nullable LazyCutHook hook) {
        require(Capability.MIP);
        solving = true;
        try {
            return new MipSearch(backend, data, sense, new Budget(limits), hook).run();
        } finally {
            solving = false;
        }
    }

    private void require(Capability capability) {
        editable();
        if (!backend.capabilities().contains(capability)) {
            throw new BackendUnavailableException("Backend '" + backend.name() + "' lacks the capability " + capability
                    + ". Choose another backend.");
        }
    }

    ModelData contents() {
        if (closed) {
            throw new IllegalStateException("The model is closed");
        }
        return data;
    }

    private ModelData editable() {
        if (solving) {
            throw new IllegalStateException("A model cannot be changed, solved or closed during its own solve");
        }
        return contents();
    }
}
