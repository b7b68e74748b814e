"""An installed copy must run a call with no checkout in sight."""

import json
import shutil
import subprocess
import sys
import sysconfig
import venv

import pytest
import requests

from tests.support.calls import ARREST
from trainer import paths

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def from_wheel(folder):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, paths.CONTENT]
    subprocess.run(build, check=True)  # by way of the source distribution, so that is tested too
    return next(folder.glob("*.whl"))


def from_git(folder):
    if not (shutil.which("git") and (paths.CONTENT / ".git").exists()):
        pytest.skip("needs git, and a git checkout")
    return f"git+{paths.CONTENT.as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_an_installed_copy_runs_a_call(server, tmp_path, source):
    builder = venv.EnvBuilder()
    builder.create(tmp_path / "env")
    environment = builder.ensure_directories(tmp_path / "env")
    install = ["install", "--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed"]
    subprocess.run([*PIP, *install, "--prefix", tmp_path / "env", source(tmp_path)], check=True)
    # It borrows the libraries but not their .pth files, so it cannot see the checkout.
    (site,) = (path.parent for path in (tmp_path / "env").glob("**/site-packages/trainer"))
    (site / "libraries.pth").write_text(sysconfig.get_path("purelib"))

    def python(*arguments, stdin=None):
        command = [environment.env_exe, *arguments]
        return subprocess.check_output(command, cwd=tmp_path, input=stdin, text=True)

    assert str(site) in python("-c", "from trainer import paths; print(paths.POLICIES)")
    script = python("-m", "trainer", "scenario", "solve", ARREST)
    assert "/code 9E01" in script
    if source is from_git:  # its files are the wheel's, once it is built
        return
    assert (
        json.loads(python("-m", "trainer", "play", ARREST, "-", "--json", stdin=script))["score"]
        == 100
    )
    server.start(environment.env_exe, "-m", "trainer")
    assert "A noise in the night" in requests.get(server.url).text
    assert requests.get(f"{server.url}/editor/form").json()["sections"]
    assert requests.get(f"{server.url}/static/js/console/main.js").ok
