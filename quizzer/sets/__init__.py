"""From a selection and a seed to questions, and from one paper to several like it."""
