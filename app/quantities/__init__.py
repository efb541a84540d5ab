"""Numbers, units and non-detects, read exactly."""
