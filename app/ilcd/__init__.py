"""ILCD processes, read into data sets."""
