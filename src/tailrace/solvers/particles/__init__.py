"""The particle model: a fast estimate of the torque on buckets and cups."""
