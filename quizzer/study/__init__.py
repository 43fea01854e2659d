"""One student: practice, review, exams, and the record of how they went."""
