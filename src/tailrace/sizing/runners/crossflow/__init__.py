"""The cross-flow turbine: its section, size, casing and blades' strength."""
