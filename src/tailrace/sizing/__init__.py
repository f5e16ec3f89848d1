"""Numbers to numbers: site, penstock, nozzle and runner. No CAD and no files."""
