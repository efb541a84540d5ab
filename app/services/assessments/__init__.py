"""Making, keeping and revisiting assessments."""
