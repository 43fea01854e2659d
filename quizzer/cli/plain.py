"""A practice line by line, for old consoles, screen readers and pipes: one line of input an answer."""

import sys

from quizzer.cli import words
from quizzer.cli.console import show, warn
from quizzer.questions import typed
from quizzer.questions.blocks import Para
from quizzer.questions.grading import Grade, mark, review, verdict_line
from quizzer.study.practice import Practice
from quizzer.wording import Wording

_HINT, _SHOW, _QUIT = ("?", "hint", "提示"), ("!", "show", "答案"), ("q", "quit", ":q", "退出")


def run_plain(practice: Practice, t: Wording) -> None:
    told = _tell_trouble(practice, t, told=False)
    print(t(words.PLAIN_HELP))
    try:
        while grade := _ask(practice, t):
            print()
            show(review(practice.problem, grade, t) + practice.aftermath(t))
            told = _tell_trouble(practice, t, told)
            if not practice.advance():
                break
    finally:  # Ctrl+C too ends with the summary and the seed
        print()
        show(practice.summary(t))


def _tell_trouble(practice: Practice, t: Wording, told: bool) -> bool:
    trouble = practice.progress.trouble
    if trouble and not told:
        warn(t.say(trouble))
    return trouble is not None


def _ask(practice: Practice, t: Wording) -> Grade | None:
    """The grade, or None if the student stops."""
    problem = practice.problem
    print(f"\n== {practice.heading(t)} ==\n")
    show([*problem.stem(t), *problem.shape.area(t), Para(t.say(problem.shape.how))])
    while True:
        print("> ", end="", flush=True)
        line = sys.stdin.readline() if sys.stdin else ""
        text = line.rstrip("\r\n")
        word = typed.narrow(text).strip().lower()
        if word in (*_HINT, *_SHOW, *_QUIT) and mark(problem, text).verdict == "correct":
            word = ""  # the answer may happen to be one of these
        if not line or word in _QUIT:
            return None
        if word in _HINT:
            show([Para(practice.hint(t))])
            continue
        grade = practice.give_up() if word in _SHOW else practice.submit(text)
        if not grade.trouble:
            return grade
        show([verdict_line(problem, grade, t)])
