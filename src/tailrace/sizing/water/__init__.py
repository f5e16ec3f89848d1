"""From the source to the nozzle's inlet: surveys, stores, pipes and the net head."""
