"""Turns each kind of workbook into the cells that its user sees."""
