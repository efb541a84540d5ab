"""Puts the messages of the API into the words and places that the user of a page, a workbook or a terminal sees."""
