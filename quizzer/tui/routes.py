"""The screen for each place. Each is imported when it is first opened, to keep start-up short."""

from quizzer.tui import places
from quizzer.tui.page import Page


def screen_for(place: places.Place) -> Page:
    match place:
        case places.Home():
            from quizzer.tui.home import HomeScreen

            return HomeScreen()
        case places.Help():
            from quizzer.tui.reading import HelpScreen

            return HelpScreen()
        case places.Notebook():
            from quizzer.tui.notebook import NotebookScreen

            return NotebookScreen()
        case places.Statistics():
            from quizzer.tui.reading import StatsScreen

            return StatsScreen()
        case places.Lessons():
            from quizzer.tui.lessons import LessonsScreen

            return LessonsScreen()
        case places.Reading(lesson):
            from quizzer.tui.lessons import LessonScreen

            return LessonScreen(lesson)
        case places.Practising(practice):
            from quizzer.tui.practice import PracticeScreen

            return PracticeScreen(practice)
        case places.Summary(practice):
            from quizzer.tui.reading import SummaryScreen

            return SummaryScreen(practice)
        case places.Explanation(attempts, which):
            from quizzer.tui.marked import ExplanationScreen

            return ExplanationScreen(attempts, which)
        case places.StepThrough(walks, alone):
            from quizzer.tui.steps import StepScreen

            return StepScreen(walks, alone)
        case places.Work(working, alone):
            from quizzer.tui.working import WorkingScreen

            return WorkingScreen(working, alone)
        case places.Export(selection, notebook):
            from quizzer.tui.export import ExportScreen

            return ExportScreen(selection, notebook)
        case places.Preview(blocks):
            from quizzer.tui.preview import PreviewScreen

            return PreviewScreen(blocks)
        case places.Sitting(exam):
            from quizzer.tui.exam import ExamScreen

            return ExamScreen(exam)
        case places.Unfinished():
            from quizzer.tui.unfinished import UnfinishedScreen

            return UnfinishedScreen(place)
        case places.Report(exam, note):
            from quizzer.tui.report import ReportScreen

            return ReportScreen(exam, note)
