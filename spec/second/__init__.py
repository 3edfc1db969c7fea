"""The parts of checker.py. Each follows a section of the specification, which the § signs cite."""
