"""Background data: the bundled data sets and an organisation's own."""
