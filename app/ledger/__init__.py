"""Combines posted documents: sources into a year, and a year from one edition into another. Pure."""
