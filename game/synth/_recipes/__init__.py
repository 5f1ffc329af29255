"""Each rhythm as settings of the conduction system. Draws keep clear of the cut-offs."""

from game.synth._recipes import atrial, blocks, junctional, mimics, paced, sinus, ventricular
from game.synth._recipes.draw import Recipe

RECIPES: dict[str, Recipe] = {
    **sinus.RECIPES,
    **atrial.RECIPES,
    **junctional.RECIPES,
    **blocks.RECIPES,
    **ventricular.RECIPES,
    **paced.RECIPES,
    **mimics.RECIPES,
}
