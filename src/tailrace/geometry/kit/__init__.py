"""The housing and the drive end around a runner, and the checks that it all fits."""
