"""Load, check and compare the editions in `standards/`."""
