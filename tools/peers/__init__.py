"""Ionowave against the Python tools that a scientist would otherwise pick."""
