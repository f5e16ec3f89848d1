"""Installs one pinned package, with all that it needs, through py-rattler."""

import asyncio
import re
import shutil
from pathlib import Path

import rattler
import tomli_w
from rattler import exceptions

from tailrace.errors import SolverError
from tailrace.solvers.conda.environments import is_whole, work_folder
from tailrace.solvers.conda.settings import CondaSettings, conda_settings
from tailrace.solvers.files import locked
from tailrace.solvers.progress import Progress, silent

# They share no base class.
_FAILURES = tuple(
    e for e in vars(exceptions).values() if isinstance(e, type) and issubclass(e, Exception)
)
_SILENCE_LIMIT = 120  # s without a byte from a server


def install(spec: str, channel: str | None, target: Path, progress: Progress = silent) -> None:
    """Installs a package such as "openfoam=2412", unless that is done already.

    `channel` is a name, an address or a folder; by default it is conda-forge, or the user's mirror
    of it. An install that was interrupted is made again from what it had downloaded.
    """
    waiting, work = "Waiting for another tailrace setup", work_folder(target)
    with locked(target.with_name(f".{target.name}.lock"), lambda: progress(waiting, None)):
        if is_whole(target):
            return
        settings = conda_settings()
        source = channel or settings.channel
        work.mkdir(exist_ok=True)
        shutil.rmtree(target, ignore_errors=True)
        try:
            asyncio.run(_install(spec, source, settings, target, progress))
        except _FAILURES as error:
            cause = f"{spec} could not be had from {source}: {' '.join(str(error).split())[:400]}"
            raise SolverError(re.sub(r"(?<=//)[^/@\s]*@|(?<=/t/)[^/\s]+", "", cause)) from None
        shutil.rmtree(work)


async def _install(
    spec: str, source: str, settings: CondaSettings, target: Path, progress: Progress
) -> None:
    # Pixi's and rattler's own settings win over conda's. With no proxy in any, HTTPS_PROXY counts.
    config = rattler.Config.from_toml(tomli_w.dumps({"proxy-config": settings.proxies}))
    config = config.merge(rattler.Config.load_from_default_locations("pixi"))
    client, work = rattler.Client.from_config(config, timeout=_SILENCE_LIMIT), work_folder(target)
    folder = Path(source).expanduser()
    is_folder = (folder / "noarch").is_dir()

    progress(f"Looking up {spec}", None)
    records = await rattler.solve(
        [folder.absolute().as_uri() if is_folder else source],
        [spec],
        gateway=rattler.Gateway(work / "index", client=client),
        virtual_packages=rattler.VirtualPackage.detect(),
    )
    megabytes = sum(record.size or 0 for record in records) / 1e6
    progress(f"Installing {spec}: {megabytes:.0f} MB to download", None)
    await rattler.install(
        records, target, cache_dir=work / "packages", client=client, show_progress=False
    )
