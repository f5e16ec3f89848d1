"""Solver output to flows, forces, torque and pictures."""
