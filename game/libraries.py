"""What to say when a library cannot be loaded on this computer."""

import re


def advice_on(error: BaseException) -> str | None:
    """The cause and the cure, if the error is Windows failing to load a library."""
    # Python begins with these words in every language. NumPy quotes them in an error of its own.
    found = re.search(r"DLL load failed.*", str(error))
    if not (isinstance(error, ImportError) and found):
        return None
    return (
        "Windows cannot load a library that Wavemark needs. Most often the Microsoft Visual C++ "
        "Redistributable is missing or old. Install it from "
        "https://aka.ms/vs/17/release/vc_redist.x64.exe and start Wavemark again.\n"
        f"Windows said: {found[0].strip()}"
    )
