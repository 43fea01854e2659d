"""BF and KMP at work: counts, passes, slides and positions."""
