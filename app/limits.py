"""How much one request may hold. Each limit is far above real use; docs/limits.md lists them."""

JSON_BYTES = 10 * 2**20
UPLOAD_BYTES = 20 * 2**20
"""Of an attachment or a workbook."""
WORKBOOK_UNPACKED = 50 * 2**20
ARCHIVE_MEMBERS = 200_000
CELLS = 1_000_000
TITLE_ROWS = 50
"""Above a table's header."""
FORM_BYTES = 100 * 2**20
"""A web form with all its attachments."""
FORM_FIELDS = 30_000
EXPORT_ROWS = 10_000
ILCD_BYTES = 500 * 2**20
ILCD_UNPACKED = 2048 * 2**20
ILCD_FILE = 10 * 2**20
ILCD_PROCESSES = 20_000
EXCHANGES = 5_000
"""Flows, or inputs, of one data set."""
DRAWS = 100_000
DRAW_WORK = 400_000_000
"""Draws × (uncertain lines + data sets reached + their links)."""
ATTACHMENTS = 30
"""Cited by one report."""
REPORT_SECONDS = 300
SMALL_REPORT_BYTES = 250_000
"""Of an assessment's request and result. The reports of larger ones have a queue of their own."""
PDF_CHARACTERS = 110_000
"""Of a PDF that is printed whole. Each cell, item and paragraph counts as ten more."""
NESTING = 20
LINES = 10_000
LEGS = 20
"""Of one line's transport."""
BATCH = 1_000
SOURCES = 100
"""Per product and year."""
KEY_LENGTH = 100
"""Of a product key, a source name or a data set id."""
ENTRIES = 1_000
"""Of any other list or map."""
SAMPLES = 10_000
"""Per indicator: a year of hourly results fits."""
NAME_LENGTH = 300
TEXT_LENGTH = 5_000
QUANTITY_LENGTH = 100
DIGITS = 40
"""Significant digits of a number, and the largest power of ten either way."""
FAULTS = 20_000
"""A request with more faults of shape than this is refused as a whole."""
SUGGESTIONS = 100
"""Unknown names for which near names are searched."""
PAGE = 200
