"""Two contracts for import-linter, which `pyproject.toml` switches on."""

from graphlib import CycleError, TopologicalSorter

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, output


class _Rule(Contract):
    def faults(self, imports: dict[str, set[str]]) -> list[str]:
        """What is wrong, given the modules that each module imports."""
        raise NotImplementedError

    def check(self, graph: ImportGraph, verbose: bool, **kwargs: object) -> ContractCheck:
        own = {module for module in graph.modules if module.split(".")[0] == "game"}
        faults = self.faults({m: graph.find_modules_directly_imported_by(m) & own for m in own})
        return ContractCheck(kept=not faults, metadata={"faults": faults})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for fault in check.metadata["faults"]:
            output.print_error(fault)


class NoCircles(_Rule):
    """Imports inside functions and for type checking count too."""

    def faults(self, imports: dict[str, set[str]]) -> list[str]:
        try:
            TopologicalSorter(imports).prepare()
        except CycleError as error:
            return [" -> ".join(reversed(error.args[1]))]
        return []


class PrivateModules(_Rule):
    """A module whose name starts with an underscore is for its own package, and those inside it."""

    def faults(self, imports: dict[str, set[str]]) -> list[str]:
        return sorted(
            f"{importer} -> {imported}"
            for importer, modules in imports.items()
            for imported in modules
            if "._" in imported
            and not f"{importer}.".startswith(imported.rpartition("._")[0] + ".")
        )
