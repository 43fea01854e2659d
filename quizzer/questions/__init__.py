"""What every question shares: its data, answer shapes, grading, options and explanation blocks."""
