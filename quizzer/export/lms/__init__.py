"""Files that another system imports and grades: Moodle, Canvas, Anki and 学习通."""
