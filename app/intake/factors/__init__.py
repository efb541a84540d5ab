"""A table of factors, with one data set a row."""
