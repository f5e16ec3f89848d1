"""A nozzle or a spout: its passage, its jet, its body and its joint."""
