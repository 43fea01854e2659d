"""One class: a sheet of answers to marks and reports, by the grader that practice uses."""
