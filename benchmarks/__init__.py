"""Measurements and cross-checks. They need the `bench` extra, and the service never imports them."""
