"""Round nozzles, spouts and pipe threads."""
