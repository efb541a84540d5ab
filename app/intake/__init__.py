"""Workbooks, CSV, web forms and ILCD archives, read into the ordinary requests; and the files that go the other way."""
