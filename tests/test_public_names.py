import subprocess
import sys


def test_dir_lists_every_public_name_before_any_is_used():
    program = "import tailrace; print(sorted(set(tailrace.__all__) - set(dir(tailrace))))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "[]\n"
