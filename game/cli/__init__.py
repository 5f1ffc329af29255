"""The `wavemark` command."""

import io
import os
import sys

from game.cli._pygame_check import WINDOW_COMMANDS, check_pygame
from game.errors import WavemarkError
from game.libraries import advice_on

__all__ = ["main"]


def main() -> None:
    """Run the command line. With no arguments, open the game."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # An old console cannot show every letter that a level or a file name may hold.
        sys.stdout.reconfigure(errors="replace")
    try:
        if not sys.argv[1:] or sys.argv[1] in WINDOW_COMMANDS:
            check_pygame()
        if sys.argv[1:]:
            from game.cli._commands import commands

            commands()(prog_name="wavemark")
        else:
            # Loading the argument parser would only delay the first frame.
            from game.ui.launch import launch

            launch()
    except WavemarkError as error:
        sys.exit(str(error))
    except ImportError as error:
        if advice := advice_on(error):
            sys.exit(advice)
        raise
    except BrokenPipeError:
        # The reader of the output has gone, as `head` does. Python would complain at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        sys.exit(f"{error.filename}: {error.strerror}." if error.filename else str(error))
