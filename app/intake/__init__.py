"""Reads workbooks, CSV and web forms into the ordinary request, and tables of factors into data sets."""
