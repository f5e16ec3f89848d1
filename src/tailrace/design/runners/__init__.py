"""The design keys of each runner type. Each module names its table as `KEYS`."""
