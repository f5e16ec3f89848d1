"""From the shaft to the load: drive, generator, operating point and losses."""
