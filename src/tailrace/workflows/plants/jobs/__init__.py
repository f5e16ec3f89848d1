"""Each kind of case, joined to the reading of its results. Sizing never loads these."""
