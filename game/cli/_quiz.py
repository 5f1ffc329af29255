"""`wavemark quiz`."""

from typing import Annotated

from typer import Option

from game.cli._options import Seed


def quiz(
    questions: Annotated[int, Option(min=1, max=100, help="How many strips to name.")] = 10,
    exam: Annotated[
        bool, Option("--exam", help="No hints and no feedback until the end, against the clock.")
    ] = False,
    seed: Seed = None,
) -> None:
    """Open the game straight into a quiz on every rhythm."""
    import random

    from game.play.modes.quiz import Quiz, quiz_level
    from game.ui.launch import launch

    launch(quiz_level(Quiz(questions=questions, is_exam=exam), random.Random(seed)), seed)
