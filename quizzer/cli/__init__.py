"""The command line: one module a command, loaded only when it is run."""

import gc
import sys


def main() -> None:
    # Little of what starting up or loading a bank allocates is garbage. Old objects must still get their turn:
    # a compiled routine is a ring of closures.
    gc.set_threshold(200_000, 1, 1)
    from quizzer.cli.root import run

    code = run(sys.argv[1:])
    gc.freeze()  # or Python would search all that is loaded for garbage, only to exit
    sys.exit(code)
