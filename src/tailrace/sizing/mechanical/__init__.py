"""What holds the runner: materials, shaft, bearings, coupling and housing."""
