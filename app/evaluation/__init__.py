"""Requirements, indicators, energy and the verdict."""
