"""`python -m game` is `wavemark`. The bundle for computers with no Python starts here too."""

from game.cli import main

if __name__ == "__main__":
    main()
