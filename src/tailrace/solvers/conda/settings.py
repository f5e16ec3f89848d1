"""The user's own conda settings that say how to reach conda-forge: its mirror, and any proxy."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from tailrace.errors import InputError

CHANNEL = "conda-forge"
# Later files win, as they do in conda.
_FILES = (
    "/etc/conda/.condarc",
    "/etc/conda/condarc",
    "~/.config/conda/.condarc",
    "~/.config/conda/condarc",
    "~/.conda/.condarc",
    "~/.conda/condarc",
    "~/.condarc",
    "~/.mambarc",
)


@dataclass(frozen=True)
class CondaSettings:
    """conda-forge's name or its mirror's address, and a proxy's address for each scheme."""

    channel: str
    proxies: dict[str, str]


def conda_settings() -> CondaSettings:
    """Reads conda's and mamba's files of settings, and conda's variables."""
    merged: dict[str, Any] = {}
    for name in filter(None, (*_FILES, os.environ.get("CONDARC"))):
        for key, value in _read(Path(name).expanduser()).items():
            are_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
            merged[key] = merged[key] | value if are_tables else value

    def table(key: str) -> dict[str, Any]:
        return found if isinstance(found := merged.get(key), dict) else {}

    proxies = {
        scheme: os.path.expandvars(str(address))
        for scheme in ("http", "https")
        if (address := table("proxy_servers").get(scheme))
    }
    mirrors = table("mirrored_channels").get(CHANNEL)
    alias = os.environ.get("CONDA_CHANNEL_ALIAS") or merged.get("channel_alias")
    listed = merged["channels"] if isinstance(merged.get("channels"), list) else []
    addresses = (
        mirrors[0] if isinstance(mirrors, list) and mirrors else None,
        (base := table("custom_channels").get(CHANNEL)) and f"{str(base).rstrip('/')}/{CHANNEL}",
        *(entry for entry in map(str, listed) if entry.rstrip("/").endswith(f"/{CHANNEL}")),
        alias and f"{str(alias).rstrip('/')}/{CHANNEL}",
    )
    return CondaSettings(os.path.expandvars(str(next(filter(None, addresses), CHANNEL))), proxies)


def _read(path: Path) -> dict[str, Any]:
    """A file that is not there has no settings. A broken one is refused: it may name a mirror."""
    try:
        settings = yaml.safe_load(path.read_bytes())
    except OSError:
        return {}
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f" at line {mark.line + 1}" if mark else ""
        raise InputError(f"{path} is not valid YAML{place}. Mend it, or move it away.") from None
    return settings if isinstance(settings, dict) else {}
