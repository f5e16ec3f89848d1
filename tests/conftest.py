import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    phases=[Phase.explicit, Phase.generate],  # shrinking a solid takes minutes
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    """Hides every outside program from a test that is not marked as needing one.

    So a forgotten mark fails in CI, and `make quick` stays free of them.
    """
    with pytest.MonkeyPatch.context() as patch:
        if (
            item.get_closest_marker("programs") is None
            and Path(__file__).parent in item.path.parents
        ):
            patch.setenv("PATH", str(Path(sys.executable).parent))
            patch.setenv("TAILRACE_OPENFOAM", "hidden from tests that are not marked `programs`")
        return (yield)
