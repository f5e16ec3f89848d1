"""Each runner type's dimensions and torque, and what the types share."""
