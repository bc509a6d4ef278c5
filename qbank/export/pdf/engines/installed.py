"""Finding an installed Edge, Chrome or Chromium."""

import os
import shutil
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "PROGRAMW6432", "LOCALAPPDATA")
_WINDOWS_PROGRAMS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_MACOS_APPS = ("Google Chrome", "Microsoft Edge", "Chromium")
_COMMANDS = (
    "google-chrome",
    "google-chrome-stable",
    "chromium",
    "chromium-browser",
    "microsoft-edge",
    "microsoft-edge-stable",
)


def _usual_places(platform: str, variables: Mapping[str, str]) -> Iterator[Path]:
    if platform == "win32":
        folders = [variables[name] for name in _WINDOWS_FOLDERS if variables.get(name)]
        yield from (Path(folder, program) for program in _WINDOWS_PROGRAMS for folder in folders)
        return
    if platform == "darwin":
        for folder in (Path("/Applications"), Path(variables.get("HOME", "/"), "Applications")):
            yield from (folder / f"{app}.app/Contents/MacOS/{app}" for app in _MACOS_APPS)
    found = (shutil.which(name, path=variables.get("PATH")) for name in _COMMANDS)
    yield from map(Path, filter(None, found))


def find_browsers(
    platform: str = sys.platform, variables: Mapping[str, str] = os.environ
) -> list[str]:
    """Return the browsers to try, best first. If QBANK_BROWSER names one, it is the only one."""
    # Windows keeps the quotes of `set QBANK_BROWSER="C:\\Program Files\\..."` in the value.
    if named := variables.get("QBANK_BROWSER", "").strip().strip('"'):
        return [str(Path(shutil.which(named) or named).absolute())]
    places = (path for path in _usual_places(platform, variables) if path.is_file())
    return list(dict.fromkeys(str(path.absolute()) for path in places))
