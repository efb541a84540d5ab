"""The running process: its logs, its memory and its installed files."""
