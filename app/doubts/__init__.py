"""Checks each pass, and the inventory, against everything else that the request says. docs/doubts.md lists them."""
