"""Each part of the report, as the edition's report clause lists them."""
