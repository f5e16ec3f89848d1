"""The figures of the runner types. A type that reports another's figures has no module here."""
