import asyncio

import pytest

from quizzer.study.progress import Progress
from quizzer.study.settings import Settings
from quizzer.tui.app import Quizzer
from quizzer.tui.places import Home
from quizzer.tui.session import Session
from tests.support import EN


class User:
    """Presses keys and reads the screen."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.pilot.pause()
        return self.screen

    async def type(self, text, *keys):
        return await self.press(*text, *keys)

    def sit(self, seconds):
        """Let time pass with an exam open."""
        exam = next(screen.exam for screen in self.app.screen_stack if hasattr(screen, "exam"))
        for _ in range(seconds):
            exam.progress.clock.advance(seconds=1)
            exam.tick()

    @property
    def screen(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())


@pytest.fixture
def drive(clock):
    """Run `script(user)` at 80x24, at the place that `first(progress)` makes or else from home."""

    def run(script, first=None, t=EN):
        async def session():
            progress = Progress(clock)
            app = Quizzer(Session(t, progress, Settings()), first(progress) if first else Home())
            async with app.run_test(size=(80, 24)) as pilot:
                await pilot.pause()
                await script(User(pilot))

        asyncio.run(session())

    return run
