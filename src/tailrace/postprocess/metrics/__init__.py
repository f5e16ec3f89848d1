"""The figures of each kind of solved case, and the checks of its convergence."""
